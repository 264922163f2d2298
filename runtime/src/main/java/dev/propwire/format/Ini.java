package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.ini.IniReader;
import dev.propwire.internal.ini.IniValues;
import dev.propwire.internal.ini.IniWriter;
import dev.propwire.internal.stream.UserTypes;
import dev.propwire.internal.text.Utf8;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.TypeRegistry;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The INI files of QSettings, in the escaping that both Qt 5 and Qt 6 read. An object or a map is a
 * group, a list of scalars is one key, and any other list is an array.
 *
 * <p>To change a file and keep its comments and its other keys, use {@code Settings}.
 */
public final class Ini extends Format {
  /** Writes ASCII, and reads UTF-8, UTF-16, UTF-32 and the Latin-1 of Qt 5. */
  public static final Ini DEFAULT = new Ini(Limits.DEFAULT, UserTypes.NONE);

  private final UserTypes types;

  private Ini(Limits limits, UserTypes types) {
    super(limits);
    this.types = types;
  }

  @Override
  public Ini limits(Limits limits) {
    return new Ini(limits, types);
  }

  /** Names the user types that a {@code @Variant(...)} in the input may hold. */
  public Ini types(TypeRegistry registry) {
    return new Ini(limits, new UserTypes(MetaInternals.codecsOf(registry)));
  }

  /** Returns {@code value} as the text of a file. */
  public <T> String writeText(Serializer<T> serializer, @Nullable T value) {
    return new String(write(serializer, value), StandardCharsets.UTF_8);
  }

  /** Reads the text of a file. */
  public <T> @Nullable T read(Serializer<T> serializer, String text) {
    return read(serializer, Utf8.encode(text));
  }

  @Override
  ByteSink newWriter() {
    return new ByteSink(limits);
  }

  @Override
  <T> void encode(ByteSink out, Codec<T> codec, @Nullable T value) {
    out.put(IniWriter.flatten(new IniValues(limits, types), "", codec, value).toBytes());
  }

  @Override
  ByteSource newReader() {
    return new ByteSource(limits);
  }

  @Override
  <T> @Nullable T decode(ByteSource in, Codec<T> codec) {
    return IniReader.read(in, new IniValues(limits, types), codec);
  }
}

package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.json.Indenter;
import dev.propwire.internal.json.JsonReader;
import dev.propwire.internal.json.JsonWriter;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Options;
import dev.propwire.internal.text.Utf8;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * JSON (RFC 8259), in UTF-8.
 *
 * <p>Reading skips unknown keys, keeps the last of a repeated key, and makes conversions that lose
 * nothing, such as {@code "42"} to an int. An unknown key that differs from an absent property only
 * in letter case, outer spaces, or an inner {@code _} or {@code -} is an error, as it is almost
 * surely a mistake.
 */
public final class Json extends Format {
  /** No white space. */
  public static final Json COMPACT = new Json(Limits.DEFAULT, 0, false);

  /** Four spaces to a level, and a final newline. */
  public static final Json INDENTED = new Json(Limits.DEFAULT, 0, true);

  private final int options;
  private final boolean indented;

  private Json(Limits limits, int options, boolean indented) {
    super(limits);
    this.options = options;
    this.indented = indented;
  }

  private Json with(int option, int without) {
    return new Json(limits, (options | option) & ~without, indented);
  }

  @Override
  public Json limits(Limits limits) {
    return new Json(limits, options, indented);
  }

  /**
   * Leaves out a null property if it reads back as null without its key. To learn that for a field
   * that the constructor does not take, it runs the constructor again.
   */
  public Json omitNulls() {
    return with(Options.OMIT_NULLS, 0);
  }

  /**
   * Leaves out a {@code @Default} property that has its default value. For a bare {@code @Default}
   * it runs the constructor again.
   */
  public Json omitDefaults() {
    return with(Options.OMIT_DEFAULTS, 0);
  }

  /**
   * Writes the keys of objects and maps in the order of {@link String#compareTo}, as Qt does. A
   * subtype tag stays first.
   */
  public Json sortKeys() {
    return with(Options.SORT_KEYS, 0);
  }

  /**
   * Reads a fraction into a variant or an {@code Object} as a {@code BigDecimal}, not as a double.
   */
  public Json exactDecimals() {
    return with(Options.EXACT_DECIMALS, 0);
  }

  /**
   * Refuses unknown keys, repeated keys and conversions. It undoes {@link #lenient()} and {@link
   * #ignoreUnknownKeys()}.
   */
  public Json strict() {
    return with(Options.STRICT, Options.LENIENT | Options.IGNORE_UNKNOWN_KEYS);
  }

  /**
   * Takes what people type: comments, trailing commas, and keys that are near misses. It undoes
   * {@link #strict()}.
   */
  public Json lenient() {
    return with(Options.LENIENT, Options.STRICT);
  }

  /** Skips every unknown key, also a near miss, and also after {@link #strict()}. */
  public Json ignoreUnknownKeys() {
    return with(Options.IGNORE_UNKNOWN_KEYS, 0);
  }

  /** Returns {@code value} as JSON text. */
  public <T> String writeText(Serializer<T> serializer, @Nullable T value) {
    return new String(write(serializer, value), StandardCharsets.UTF_8);
  }

  /** Reads the one value in {@code text}. The offset of an error counts bytes of UTF-8. */
  public <T> @Nullable T read(Serializer<T> serializer, String text) {
    return read(serializer, toUtf8(text));
  }

  /**
   * Encodes text. UTF-8 cannot hold a lone surrogate, but within a JSON string its escape means the
   * same.
   */
  private static byte[] toUtf8(String text) {
    int lone = Utf8.indexOfLoneSurrogate(text, 0);
    if (lone < 0) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    StringBuilder escaped = new StringBuilder();
    int from = 0;
    for (; lone >= 0; lone = Utf8.indexOfLoneSurrogate(text, from)) {
      int backslashes = 0;
      while (lone - backslashes > from && text.charAt(lone - backslashes - 1) == '\\') {
        backslashes++;
      }
      // After an open backslash it is no escape, and must stay an error.
      escaped
          .append(text, from, lone)
          .append(backslashes % 2 == 0 ? Key.jsonEscape(text.charAt(lone)) : "\uFFFD");
      from = lone + 1;
    }
    return escaped.append(text, from, text.length()).toString().getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Returns a reader of JSON Lines, or of any values that white space separates. It buffers, and so
   * may take bytes beyond a value.
   */
  public ValueReader reader(InputStream stream) {
    return new ValueReader(this, stream, true);
  }

  /** Returns a writer of JSON Lines: each value compact, on a line of its own. */
  public ValueWriter writer(OutputStream stream) {
    return new ValueWriter(new Json(limits, options, false), stream, true);
  }

  /**
   * Returns the elements of the array in {@code stream}, with one in memory at a time. Consuming
   * the result throws {@link UncheckedIOException} if the stream fails, and closing it closes the
   * stream.
   */
  public <T> Stream<@Nullable T> elements(Serializer<T> serializer, InputStream stream)
      throws IOException {
    JsonReader in = new JsonReader(limits, options);
    in.open(Objects.requireNonNull(stream, "stream"), true);
    try {
      return StreamSupport.stream(new JsonElements<>(in, MetaInternals.codecOf(serializer)), false)
          .onClose(() -> close(stream));
    } catch (Failure e) {
      throw readFailure(e, in);
    }
  }

  private static void close(InputStream stream) {
    try {
      stream.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  ByteSink newWriter() {
    return new JsonWriter(limits, options);
  }

  @Override
  <T> void encode(ByteSink out, Codec<T> codec, @Nullable T value) {
    if (!indented) {
      codec.write((JsonWriter) out, value);
      return;
    }
    JsonWriter compact = new JsonWriter(limits, options);
    try {
      compact.drainInto(new Indenter(out));
      codec.write(compact, value);
      compact.drain();
      out.put('\n');
    } finally {
      compact.release();
    }
  }

  @Override
  ByteSource newReader() {
    return new JsonReader(limits, options);
  }

  @Override
  void begin(ByteSource in) {
    ((JsonReader) in).detectEncoding();
  }

  @Override
  <T> @Nullable T decode(ByteSource in, Codec<T> codec) {
    return codec.read((JsonReader) in);
  }
}

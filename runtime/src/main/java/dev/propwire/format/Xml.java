package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.xml.XmlInput;
import dev.propwire.internal.xml.XmlOptions;
import dev.propwire.internal.xml.XmlOutput;
import dev.propwire.internal.xml.XmlReader;
import dev.propwire.internal.xml.XmlWriter;
import dev.propwire.meta.Attached;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.TypeRegistry;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * XML documents. An object is an element with the name of its class; scalars are attributes, other
 * properties are child elements, and bare children go to the default property.
 *
 * <p>A document type declaration is refused, and nothing external is ever loaded. Reading needs the
 * module {@code java.xml}, and throws an {@link IllegalStateException} without it.
 */
public final class Xml extends Format {
  /** Writes indented UTF-8, and reads any declared encoding. */
  public static final Xml DEFAULT = new Xml(Limits.DEFAULT, XmlOptions.NONE);

  private static final boolean HAS_PARSER = hasParser();

  private final XmlOptions options;

  private Xml(Limits limits, XmlOptions options) {
    super(limits);
    this.options = options;
  }

  @Override
  public Xml limits(Limits limits) {
    return new Xml(limits, options);
  }

  /**
   * Names further classes that a document may use: in a variant or an {@code Object}, or as an
   * unlisted subclass.
   */
  public Xml types(TypeRegistry registry) {
    return new Xml(limits, new XmlOptions(MetaInternals.codecsOf(registry), options.attached()));
  }

  /** Names the attached properties that are read and written, as in {@code Party.rsvp}. */
  public Xml attached(Attached<?>... attached) {
    return new Xml(limits, new XmlOptions(options.types(), List.of(attached)));
  }

  /** Returns {@code value} as a document. */
  public <T> String writeText(Serializer<T> serializer, @Nullable T value) {
    return new String(write(serializer, value), StandardCharsets.UTF_8);
  }

  /** Reads the document in {@code text}, whatever encoding it declares. */
  public <T> @Nullable T read(Serializer<T> serializer, String text) {
    return read(
        serializer,
        Utf8.encode(text.isEmpty() || text.charAt(0) == '\uFEFF' ? text : '\uFEFF' + text));
  }

  @Override
  ByteSink newWriter() {
    return new XmlOutput(limits);
  }

  @Override
  <T> void encode(ByteSink out, Codec<T> codec, @Nullable T value) {
    new XmlWriter((XmlOutput) out, options).item(codec, value);
  }

  @Override
  ByteSource newReader() {
    if (!HAS_PARSER) {
      throw new IllegalStateException(
          "Reading XML needs the module java.xml, which this application lacks. Add \"requires java.xml;\" to its module-info.java, or pass --add-modules java.xml to java or jlink.");
    }
    return new XmlInput(limits);
  }

  /** Asks by name, as {@link XmlInput} cannot even be linked without the parser. */
  private static boolean hasParser() {
    try {
      Class.forName("javax.xml.stream.XMLInputFactory", false, Xml.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  @Override
  @SuppressWarnings("unchecked") // It was read with this codec.
  <T> @Nullable T decode(ByteSource in, Codec<T> codec) {
    return (T) new XmlReader((XmlInput) in, options).document(codec);
  }
}

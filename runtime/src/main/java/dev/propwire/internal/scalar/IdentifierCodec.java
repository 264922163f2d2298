package dev.propwire.internal.scalar;

import dev.propwire.internal.Failure;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@link UUID}, {@link URI}, {@link Locale} and {@link Path}. */
public final class IdentifierCodec extends ValueCodec {
  public static final IdentifierCodec UUID = new IdentifierCodec(java.util.UUID.class, "a UUID");
  public static final IdentifierCodec URI = new IdentifierCodec(java.net.URI.class, "a URI");
  public static final IdentifierCodec LOCALE =
      new IdentifierCodec(Locale.class, "a language tag such as de-CH");
  public static final IdentifierCodec PATH = new IdentifierCodec(Path.class, "a file path");

  private IdentifierCodec(Class<?> type, String wanted) {
    super(type, wanted);
  }

  @Override
  public String toText(Object value) {
    if (!(value instanceof Locale locale)) {
      return value.toString();
    }
    String tag = locale.toLanguageTag();
    if (!Locale.forLanguageTag(tag).equals(locale)) {
      throw new Failure(
          "holds the locale "
              + Failure.quote(locale.toString())
              + ", which no language tag stands for");
    }
    return tag;
  }

  @Override
  Object parse(String text) throws URISyntaxException {
    if (this == UUID) {
      return parseUuid(text);
    } else if (this == LOCALE) {
      return parseLocale(text.replace('_', '-'));
    }
    return this == URI ? new java.net.URI(text) : Path.of(text);
  }

  /** Takes Qt's braces, and unlike the JDK no short groups. */
  private static java.util.UUID parseUuid(String text) {
    String bare =
        text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text;
    java.util.UUID uuid = java.util.UUID.fromString(bare);
    if (!uuid.toString().equalsIgnoreCase(bare)) {
      throw new IllegalArgumentException();
    }
    return uuid;
  }

  private static Locale parseLocale(String tag) {
    try {
      if (!tag.isEmpty()) {
        new Locale.Builder().setLanguageTag(tag); // forLanguageTag would drop a bad part silently.
      }
      return Locale.forLanguageTag(tag);
    } catch (java.util.IllformedLocaleException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  @Nullable String explain(Exception e) {
    return e instanceof URISyntaxException syntax ? syntax.getReason() : null;
  }

  @Override
  void writeCompact(StreamWriter out, @Nullable Object value) {
    if (this != UUID) {
      super.writeCompact(out, value);
    } else if (out.present(value) && value instanceof java.util.UUID uuid) {
      out.writeFixed(Long.reverseBytes(uuid.getMostSignificantBits()), Long.BYTES);
      out.writeFixed(Long.reverseBytes(uuid.getLeastSignificantBits()), Long.BYTES);
    }
  }

  @Override
  @Nullable Object readCompact(StreamReader in) {
    if (this != UUID) {
      return readText(in);
    }
    return in.present()
        ? new java.util.UUID(
            Long.reverseBytes(in.readFixed(Long.BYTES)),
            Long.reverseBytes(in.readFixed(Long.BYTES)))
        : null;
  }
}

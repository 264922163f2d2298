package dev.propwire.internal.xml;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.DecodingReader;
import dev.propwire.internal.Encodings;
import dev.propwire.internal.Failure;
import dev.propwire.internal.text.Utf8;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the syntax of XML through the JDK's StAX parser, which is never allowed to load anything.
 */
public final class XmlInput extends ByteSource {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([^\"']*)");
  private static final int DECLARATION_BYTES = 200;
  private static final int MAX_ATTRIBUTES = 10_000;

  private final XmlNamespaces namespaces = new XmlNamespaces();
  private @Nullable XMLStreamReader parser;

  /** The attributes of the last start tag, by their whole names. */
  private Map<String, String> written = Map.of();

  public XmlInput(Limits limits) {
    super(limits);
  }

  /** Moves to the root element. */
  void begin() {

    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // The parser's own limits differ from JDK to JDK. Without a DTD nothing expands, and ours
    // apply.
    for (String limit :
        List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    factory.setProperty(
        "http://www.oracle.com/xml/jaxp/properties/elementAttributeLimit",
        String.valueOf(MAX_ATTRIBUTES));
    try {
      parser = factory.createXMLStreamReader(new DoctypeGuard(new DecodingReader(this, charset())));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    nextChild();
  }

  private Charset charset() {
    fill(DECLARATION_BYTES);
    Charset detected = Encodings.detect(buf, pos, limit);
    Matcher declared =
        DECLARED_ENCODING.matcher(
            new String(
                buf, pos, Math.min(limit - pos, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
    try {
      // A declaration that is legible as single bytes is wrong about UTF-16, as some writers of
      // strings are.
      return declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF-")
          ? Charset.forName(declared.group(1))
          : detected;
    } catch (IllegalArgumentException e) {
      throw fail("declares the unknown encoding " + Failure.quote(declared.group(1)));
    }
  }

  private XMLStreamReader parser() {
    return Objects.requireNonNull(parser);
  }

  private int next() {
    try {
      int event = parser().next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        written = new LinkedHashMap<>();
        for (int i = 0; i < parser().getAttributeCount(); i++) {
          written.put(
              whole(parser().getAttributePrefix(i), parser().getAttributeLocalName(i)),
              parser().getAttributeValue(i));
        }
        namespaces.open(written);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        namespaces.close();
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Without namespaces, the parser splits some names at their colon, and not others. */
  private static String whole(@Nullable String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }

  private String wholeName() {
    return whole(parser().getPrefix(), parser().getLocalName());
  }

  private Failure malformed(XMLStreamException e) {
    String message = String.valueOf(e.getMessage());
    int start = message.indexOf("Message: ");
    String cause =
        (start < 0 ? message : message.substring(start + "Message: ".length()))
            .replaceAll("\\s+", " ");
    return at(
        new Failure("is not well-formed XML: " + cause.substring(0, Math.min(cause.length(), 200))),
        e.getLocation());
  }

  private static Failure at(Failure failure, @Nullable Location location) {
    return location == null
        ? failure.at(0, 1, 1)
        : failure.at(
            Math.max(0, location.getCharacterOffset()),
            Math.max(1, location.getLineNumber()),
            Math.max(1, location.getColumnNumber()));
  }

  /** Gives a failure the parser's position, which is the end of the last tag or text. */
  @Override
  public Failure locate(Failure failure, long offset) {
    return at(failure, parser == null ? null : parser.getLocation());
  }

  String name() {
    return XmlNames.decode(XmlNamespaces.localPart(wholeName()));
  }

  boolean isNil() {
    for (Map.Entry<String, String> attribute : written.entrySet()) {
      String name = attribute.getKey();
      if (name.endsWith(":nil")
          && !XmlNamespaces.isDeclaration(name)
          && namespaces.of(name).equals(XmlNames.XSI)) {
        return attribute.getValue().equals("true") || attribute.getValue().equals("1");
      }
    }
    return false;
  }

  /**
   * Returns the element's attributes, apart from those in another namespace, such as {@code
   * xml:lang}.
   */
  Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    String own = namespaces.of(wholeName());
    written.forEach(
        (name, value) -> {
          if (!XmlNamespaces.isDeclaration(name)
              && (!name.contains(":") || namespaces.of(name).equals(own))) {
            attributes.put(XmlNames.decode(XmlNamespaces.localPart(name)), withinLimit(value));
          }
        });
    return attributes;
  }

  private String withinLimit(String text) {
    if (text.length() > maxStringBytes / 3 && Utf8.encode(text).length > maxStringBytes) {
      throw Failure.tooLong(maxStringBytes);
    }
    return text;
  }

  /**
   * Moves to the next child element and returns true, or to the end of the element that it is in.
   */
  boolean nextChild() {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT
          || event == XMLStreamConstants.END_ELEMENT
          || event == XMLStreamConstants.END_DOCUMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      } else if (isText(event) && !parser().getText().isBlank()) {
        throw Failure.mismatch("elements", "the text " + Failure.quote(parser().getText().strip()));
      }
    }
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS
        || event == XMLStreamConstants.CDATA
        || event == XMLStreamConstants.SPACE;
  }

  /** Reads up to the end of an element that holds only text. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        throw Failure.mismatch("text", "the element " + Failure.quote(name()));
      } else if (isText(event)
          && text.append(
                      parser().getTextCharacters(),
                      parser().getTextStart(),
                      parser().getTextLength())
                  .length()
              > maxStringBytes) {
        throw Failure.tooLong(maxStringBytes);
      }
    }
    return withinLimit(text.toString());
  }

  /** Moves to the end of the element, whatever it holds. */
  void skip() {
    int outer = depth;
    for (enter(); depth > outer; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter();
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        leave();
      }
    }
  }

  @Override
  public void expectEnd() {
    nextChild();
  }
}

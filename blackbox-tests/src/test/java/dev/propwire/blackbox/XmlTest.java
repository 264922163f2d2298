package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Xml;
import dev.propwire.meta.Attached;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.signal.Notifier;
import dev.propwire.value.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shape of XML documents, and how they are read. */
final class XmlTest {
  private static final Serializer<Party> PARTY = XmlTest_PartySerializer.INSTANCE;
  private static final Serializer<Note> NOTE = XmlTest_NoteSerializer.INSTANCE;
  private static final Attached<Reply> REPLY =
      Attached.of("Party", XmlTest_ReplySerializer.INSTANCE, Reply::new);
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  static final class Shoe {
    @Property Color color = Color.parse("black");
    @Property int size = 38;
  }

  static class Person extends Notifier {
    @Property int id;
    @Property String name = "";
    @Property final Shoe shoe = new Shoe();
  }

  static final class Child extends Person {
    @Property int age;
  }

  static final class Reply {
    @Property LocalDate rsvp;
  }

  static final class Party {
    static final Pet MASCOT = new Pet("Rex", 3);
    @Property LocalDate day;
    @Property Person host;
    @Property Pet mascot = MASCOT;
    @DefaultProperty List<Person> guests = new ArrayList<>(List.of(new Person()));
  }

  @PropertyClass
  record Note(
      String title,
      List<String> lines,
      Map<String, List<Integer>> scores,
      @Property(name = "1 xmlns:_x$") boolean odd,
      Object extra) {}

  private static SerializationException errorOf(Serializer<?> serializer, String xml) {
    return assertThrows(SerializationException.class, () -> Xml.DEFAULT.read(serializer, xml));
  }

  @Test
  void readsAndWritesGroupsChildrenAndAttachedProperties() {
    Xml xml = Xml.DEFAULT.attached(REPLY);
    Party party =
        xml.read(
            PARTY,
            """
        <Party day="2026-06-01" mascot.name="Kea">
          <host><Person id="1" name="Ada" shoe.color="red"/></host>
          <Person id="2" name="Leo" Party.rsvp="2026-05-20"/>
        </Party>
        """);

    assertThat(REPLY.find(party.guests.get(0)).rsvp).isEqualTo(LocalDate.of(2026, 5, 20));
    assertThat(xml.writeText(PARTY, party))
        .isEqualTo(
            DECLARATION
                + """
        <Party day="2026-06-01">
          <host>
            <Person id="1" name="Ada" shoe.color="#ff0000" shoe.size="38"/>
          </host>
          <mascot>
            <Pet name="Kea" legs="3"/>
          </mascot>
          <Person id="2" name="Leo" shoe.color="#000000" shoe.size="38" Party.rsvp="2026-05-20"/>
        </Party>
        """);
  }

  @Test
  void nullEmptyAndAbsentStayApart() {
    assertThat(Xml.DEFAULT.read(PARTY, "<Party/>").guests).hasSize(1);
    assertThat(Xml.DEFAULT.read(PARTY, "<Party><guests/></Party>").guests).isEmpty();
    assertThat(
            Xml.DEFAULT.read(
                    PARTY,
                    "<Party xmlns:i='http://www.w3.org/2001/XMLSchema-instance'><guests i:nil='true'/></Party>")
                .guests)
        .isNull();
  }

  @Test
  void textStaysTextForAnotherParserToo() throws Exception {
    String text = " <a href=\"x\">&amp;</a> ]]> \t\r\n\r 'é😀 ";
    Note note =
        new Note(
            text,
            List.of(text, ""),
            Map.of(text, List.of(1, 2)),
            true,
            Map.of("a", List.of(1, 2.0, "3")));
    byte[] bytes = Xml.DEFAULT.write(NOTE, note);

    org.w3c.dom.Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes))
            .getDocumentElement();

    assertThat(root.getAttribute("title")).isEqualTo(text);
    assertThat(root.getElementsByTagName("value").item(0).getTextContent()).isEqualTo(text);
    assertThat(root.getAttribute("_x0031__x0020_xmlns_x003A__x005F_x_x0024_")).isEqualTo("true");
    assertThat(Xml.DEFAULT.read(NOTE, bytes)).isEqualTo(note);
  }

  @Test
  void characterThatXmlCannotHoldIsAnErrorWithItsPath() {
    assertThat(
            assertThrows(
                SerializationException.class,
                () ->
                    Xml.DEFAULT.write(
                        NOTE, new Note("", List.of("a", "\u0001"), null, false, null))))
        .hasMessageThat()
        .isEqualTo("$.lines[1] holds the character U+0001, which XML cannot hold");
  }

  @Test
  void documentTypeWithoutSubsetIsSkippedAndNeverLoaded(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("note.dtd"), "<!ENTITY e 'loaded'>");
    String external = "<!DOCTYPE Note SYSTEM '" + file.toUri() + "'>";

    for (String type :
        new String[] {"<!DOCTYPE Note>", external, "<!DOCTYPE\n Note PUBLIC \"a'b\"\n'[>' >"}) {
      assertThat(Xml.DEFAULT.read(NOTE, type + "<Note><title>a</title></Note>").title())
          .isEqualTo("a");
    }
    for (String body : new String[] {"<Note><title>&e;</title></Note>", "<Note title='&e;'/>"}) {
      assertThat(errorOf(NOTE, external + body)).hasMessageThat().contains("not declared");
    }
    assertThat(errorOf(NOTE, "<!DOCTYPE Note SYSTEM '>' []><Note/>"))
        .hasMessageThat()
        .contains("internal subset");
    assertThat(errorOf(NOTE, "<!DOCTYPE Note SYSTEM 'a><Note/>"))
        .hasMessageThat()
        .contains("not well-formed");
  }

  @Test
  void internalSubsetIsRefusedAndItsEntityNeverRead(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("entity.txt"), "content of the file");

    SerializationException e =
        errorOf(
            NOTE,
            "<?xml version='1.0'?>\n<!-- a <b> -->\n<!DOCTYPE Note [<!ENTITY e SYSTEM '"
                + file.toUri()
                + "'>]><Note><title>&e;</title></Note>");

    assertThat(e)
        .hasMessageThat()
        .isEqualTo(
            "$ has a document type declaration with an internal subset, which is refused (line 3, column 1)");
    assertThat(
            Xml.DEFAULT
                .read(
                    NOTE,
                    "<!-- <!DOCTYPE x> --><Note><title><![CDATA[<!DOCTYPE x>]]></title></Note>")
                .title())
        .isEqualTo("<!DOCTYPE x>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "ISO-8859-1", "windows-1252"})
  void declaredEncodingsCommentsAndNamespacesAreRead(String encoding) {
    String xml =
        "<?xml version='1.0' encoding='"
            + encoding
            + "'?>\r\n<n:Note xmlns:n='urn:example' xmlns='urn:example' xml:lang='fr'><!-- c --><title>caf<!-- c -->é</title><unknown><a/></unknown></n:Note>";

    assertThat(Trickle.read(Xml.DEFAULT, NOTE, xml.getBytes(Charset.forName(encoding))).title())
        .isEqualTo("café");
    assertThat(Xml.DEFAULT.read(NOTE, xml).title()).isEqualTo("café");
  }

  @Test
  void byteOrderMarkIsSkippedAndALegacyCodePageIsNamed() {
    assertThat(Xml.DEFAULT.read(NOTE, "\uFEFF<Note title='é'/>".getBytes(UTF_8)).title())
        .isEqualTo("é");
    assertThat(
            assertThrows(
                SerializationException.class,
                () ->
                    Xml.DEFAULT.read(
                        NOTE, "<Note title='é'/>".getBytes(StandardCharsets.ISO_8859_1))))
        .hasMessageThat()
        .contains("legacy code page");
  }

  @Test
  void errorsGivePathLineAndColumn() {
    SerializationException e =
        errorOf(PARTY, "<Party>\n  <Person/>\n  <Person shoe.size='big'/>\n</Party>");

    assertThat(e)
        .hasMessageThat()
        .isEqualTo(
            "$.guests[1].shoe.size needs an int, found the string \"big\" (line 3, column 28)");
    assertThat(errorOf(PARTY, "<Party>\n<Person></Party>"))
        .hasMessageThat()
        .matches("(?s).*is not well-formed XML: .*\\(line 2, column \\d+\\)");
  }

  @Test
  void nothingIsDroppedSilently() {
    Map.of(
            "<Party><Persn/></Party>", "needs one of the elements Person",
            "<Fiesta/>", "needs one of the elements Party",
            "<Party Day='2026-06-01'/>", "has the key \"Day\" but not \"day\"",
            "<Party><Person Party.rsvp='2026-05-20'/></Party>", "nothing is attached",
            "<Party>Ada</Party>", "found the text \"Ada\"",
            "<Party><host><Person/><Person/></host></Party>", "second element",
            "<Party><guests/><Person/></Party>", "is given twice",
            "<Party><guests id='2'/></Party>", "has the attribute \"id\"",
            "<Party/><Party/>", "not well-formed",
            "", "the input is empty")
        .forEach((xml, cause) -> assertThat(errorOf(PARTY, xml)).hasMessageThat().contains(cause));
  }

  @Test
  void registryNamesUnlistedSubclassesAndTheTypesOfPlainValues() {
    Xml xml =
        Xml.DEFAULT.types(
            TypeRegistry.of(XmlTest_ChildSerializer.INSTANCE, PetSerializer.INSTANCE));
    Note note = new Note("", List.of(), Map.of(), false, new Pet("Rex", 4));

    Party party = xml.read(PARTY, "<Party><Child age='7'/></Party>");

    assertThat(((Child) xml.read(PARTY, xml.write(PARTY, party)).guests.get(0)).age).isEqualTo(7);
    assertThat(xml.read(NOTE, xml.write(NOTE, note))).isEqualTo(note);
    assertThat(errorOf(NOTE, xml.writeText(NOTE, note))).hasMessageThat().contains("types(...)");
  }

  @Test
  void subtypesGoByElementName() {
    assertThat(
            Xml.DEFAULT.writeText(
                SubtypesTest_ShapeSerializer.INSTANCE, new SubtypesTest.Circle(BigDecimal.TEN)))
        .isEqualTo(DECLARATION + "<circle radius=\"10\"/>\n");
  }

  @Test
  void prefixesFollowTheirScope() {
    String xsi = "'http://www.w3.org/2001/XMLSchema-instance'";
    Serializer<List<String>> texts = Serializers.listOf(Serializers.STRING);

    assertThat(
            Xml.DEFAULT.read(
                texts,
                "<list xmlns:i="
                    + xsi
                    + "><value xmlns:i='other' i:nil='true'/><value i:nil='1'/></list>"))
        .containsExactly("", null)
        .inOrder();
    assertThat(
            Xml.DEFAULT.read(
                PetSerializer.INSTANCE,
                "<p:Pet xmlns:p='u' xmlns:q='v' p:name='Rex' q:legs='9' xml:lang='en'/>"))
        .isEqualTo(new Pet("Rex", 4));
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Xml.DEFAULT.read(texts, "<list><value xsi:nil='true'/></list>")))
        .hasMessageThat()
        .contains("uses the prefix \"xsi\", which no xmlns: declares");
  }

  @Test
  void childInAnotherCaseIsNotDropped() {
    assertThat(
            assertThrows(
                SerializationException.class,
                () ->
                    Xml.DEFAULT.read(
                        PersonSerializer.INSTANCE, "<Person><pet name='Rex'/></Person>")))
        .hasMessageThat()
        .contains("needs one of the elements Pet, found \"pet\"");
  }

  @Test
  void badKeyIsReportedAtItsEntry() {
    assertThat(
            assertThrows(
                    SerializationException.class,
                    () ->
                        Xml.DEFAULT.read(
                            Serializers.mapOf(Serializers.INT, Serializers.STRING),
                            "<map>\n<entry key='x'>\n\n</entry></map>"))
                .line())
        .isEqualTo(2);
  }
}

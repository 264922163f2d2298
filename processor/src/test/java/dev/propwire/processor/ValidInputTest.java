package dev.propwire.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.format.DataStream;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Compiles valid classes without a warning, and runs what is generated for them. */
class ValidInputTest {
  private static final String HEADER =
      """
      package app;
      import dev.propwire.annotations.*;
      import dev.propwire.meta.Converter;
      import dev.propwire.signal.Notifier;
      import java.time.*;
      import java.util.*;
      """;

  /** Types, each with a value in JSON. */
  private static final String TYPES =
      """
      boolean = true
      byte = -8
      short = 300
      char = "c"
      int = 7
      long = 9007199254740993
      float = 0.1
      double = 3.0
      Boolean = false
      Byte = 1
      Short = 2
      Character = "d"
      Integer = null
      Long = 4
      Float = 1.5
      Double = 2.5
      String = "text"
      Suit = "SPADES"
      byte[] = "AQID"
      int[][] = [[1],[],null]
      char[] = ["a"]
      String[] = ["a",null]
      List<String>[] = [["a"]]
      Box<String>[] = [{"value":"a"}]
      List<Pet> = [{"name":"Rex"},null]
      List<? extends Pet> = [{"name":"Rex"}]
      List<List<double[]>> = [[[1.5]]]
      Set<Suit> = ["SPADES","HEARTS"]
      EnumSet<Suit> = ["HEARTS"]
      TreeSet<String> = ["a","b"]
      Map<String, List<Integer>> = {"b":[1],"a":[]}
      Map<Long, Pet> = {"5":{"name":"Rex"}}
      EnumMap<Suit, String> = {"HEARTS":"h"}
      Optional<Pet> = {"name":"Rex"}
      Optional<List<String>> = null
      OptionalInt = 3
      OptionalLong = null
      OptionalDouble = 0.5
      LocalDate = "2026-06-01"
      LocalTime = "12:30:15"
      LocalDateTime = "2026-06-01T12:30:15"
      Instant = "2026-06-01T12:30:15Z"
      OffsetDateTime = "2026-06-01T12:30:15+05:30"
      ZonedDateTime = "2026-06-01T12:30:15+02:00[Europe/Oslo]"
      Duration = "PT1M"
      Object = {"a":[1,"b"]}
      Shape = {"type":"Circle","radius":2}
      """;

  private static final String PARTS =
      """
      enum Suit { HEARTS, SPADES }
      @PropertyClass record Pet(String name) {}
      @PropertyClass record Box<T>(T value) {}
      @PropertyClass sealed interface Shape permits Circle {}
      @PropertyClass record Circle(int radius) implements Shape {}
      """;

  @Test
  void everyKindOfTypeSurvivesEveryFormatInEveryKindOfClass() throws Exception {
    List<String> members = new ArrayList<>();
    List<String> entries = new ArrayList<>();
    for (String line : TYPES.lines().toList()) {
      String[] parts = line.split(" = ", 2);
      entries.add("\"p" + members.size() + "\":" + parts[1]);
      members.add(parts[0] + " p" + members.size());
    }
    Build build =
        compile(
            PARTS
                + "@PropertyClass record Components("
                + String.join(", ", members)
                + ") {}\n"
                + "@PropertyClass(allFields = true) class Open { "
                + String.join("; ", members)
                + "; }\n"
                + "class Live extends Notifier implements LiveProperties { @Notify @Default private "
                + String.join("; @Notify @Default private ", members)
                + "; }\n"
                + "@PropertyClass class Derived extends Live implements DerivedProperties {}\n");
    for (String name : List.of("Components", "Open", "Live", "Derived")) {
      assertSurvives(build.serializer("app." + name), "{" + String.join(",", entries) + "}");
    }
  }

  @Test
  void creatorsAccessorsAndConvertersAreCalled() throws Exception {
    Build build =
        compile(
            """
        class Account {
          @Constant private final long id;
          @Constant final int version = 2;
          @Property private final List<String> tags = new ArrayList<>(List.of("old"));
          @Property private String owner;
          @Property @ConvertWith(Hex.class) List<Integer> masks;
          private Account(long id) { this.id = id; }
          @Creator static Account of(long id) throws java.io.IOException { return new Account(id + 1); }
          void setOwner(String owner) { this.owner = owner.strip(); }
        }
        class Hex implements Converter<Integer, String> {
          public String encode(Integer value) { return Integer.toHexString(value); }
          public Integer decode(String text) { return Integer.valueOf(text, 16); }
        }
        """);
    Serializer<Object> account = build.serializer("app.Account");
    Object read =
        Json.COMPACT.read(
            account,
            "{'id':1,'version':9,'tags':['new'],'owner':' Ada ','masks':['FF']}"
                .replace('\'', '"'));
    assertThat(Json.COMPACT.writeText(account, read))
        .isEqualTo(
            "{'id':2,'version':2,'tags':['new'],'owner':'Ada','masks':['ff']}".replace('\'', '"'));
  }

  @Test
  void statedDefaultsFillMissingKeys() throws Exception {
    Build build =
        compile(
            """
        enum Suit { @EnumValue(name = "h") HEARTS }
        record Order(@Default("4") int count, @Default("") String note, @Default("h") Suit suit,
            @Default("[]") int[] sizes, @Default("[]") Optional<Set<String>> tags,
            @Default("{}") Map<String, Long> totals, @Default("2") OptionalInt rank,
            @Default("red") dev.propwire.value.Color color) {}
        """);
    Serializer<Object> order = build.serializer("app.Order");
    assertThat(Json.COMPACT.writeText(order, Json.COMPACT.read(order, "{}")))
        .isEqualTo(
            "{'count':4,'note':'','suit':'h','sizes':[],'tags':[],'totals':{},'rank':2,'color':'#ff0000'}"
                .replace('\'', '"'));
  }

  @Test
  void aHeldNotifierSignalsSetsAndResets() throws Exception {
    Build build =
        compile(
            """
        public class Lamp implements LampProperties, java.util.concurrent.Callable<Object> {
          final Notifier notifier = new Notifier();
          @Notify @Default int level = 3;
          public Object call() {
            List<Integer> seen = new ArrayList<>();
            levelChanged().connect(seen::add);
            setLevel(5);
            setLevel(5);
            resetLevel();
            return seen;
          }
        }
        """);
    assertThat(build.call("app.Lamp")).isEqualTo(List.of(5, 3));
  }

  @Test
  void generatedCodeMatchesTheGoldenFiles() throws Exception {
    Build build =
        compile(
            """
        public class Person extends Notifier implements PersonProperties {
          @Constant private final long id;
          @Notify private String name = "";
          @Notify @Default int shoeSize = 38;
          @Property(name = "born") private LocalDate birthday;
          @DefaultProperty private final List<Pet> pets = new ArrayList<>();
          public Person(long id) { this.id = id; }
          public record Pet(String name, @Default("4") int legs) {}
        }
        """);
    for (String name : List.of("PersonProperties", "Person_PetSerializer")) {
      Golden.check(
          Golden.RESOURCES.resolve("golden/" + name + ".txt"),
          build.generatedSource("app." + name));
    }
  }

  /** Gives each top-level type its own file, as javac warns about any use of an auxiliary class. */
  private static Build compile(String types) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (String type : types.split("\\n(?=[@\\w])", -1)) {
      String name = type.replaceFirst("(?s).*?\\b(?:class|record|enum|interface) (\\w+).*", "$1");
      sources.put("app/" + name + ".java", HEADER + type);
    }
    return Build.of(sources);
  }

  private static void assertSurvives(Serializer<Object> serializer, String json) {
    Object read = Json.COMPACT.read(serializer, json);
    Object streamed =
        DataStream.DEFAULT.read(serializer, DataStream.DEFAULT.write(serializer, read));
    for (Object value :
        List.of(read, streamed, serializer.fromVariant(serializer.toVariant(read)))) {
      assertThat(Json.COMPACT.writeText(serializer, value)).isEqualTo(json);
    }
  }
}

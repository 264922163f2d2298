package dev.propwire.processor.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.processor.shapes.Sources.assertSurvives;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.processor.Build;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Classes with no properties, and with more than a long has bits or a method has room for. */
class WidthTest {
  private static String repeat(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("~", Integer.toString(i)))
        .collect(joining(separator));
  }

  private static String entries(int count) {
    return repeat(count, "'p~':~", ",");
  }

  /** Returns a class whose last property is required. */
  private static String notifying(int count) {
    return "public class # extends Notifier implements #Properties {"
        + repeat(count - 1, "@Notify @Default private int p~ = -1;", "\n")
        + "@Notify @Property(required = true) private Long p"
        + (count - 1)
        + "; }";
  }

  private static void assertLastIsRequired(Build build, String type, int count) throws Exception {
    Serializer<Object> serializer = build.serializer(type);
    String last = "p" + (count - 1);
    for (String rest : List.of("", ",'" + last + "':null")) {
      String json = ("{" + entries(count - 1) + rest + "}").replace('\'', '"');
      assertThat(
              assertThrows(SerializationException.class, () -> Json.COMPACT.read(serializer, json)))
          .hasMessageThat()
          .contains(last);
    }
    Object sparse = Json.COMPACT.read(serializer, "{\"" + last + "\":5}");
    assertThat(Json.COMPACT.omitDefaults().omitNulls().writeText(serializer, sparse))
        .isEqualTo("{\"" + last + "\":5}");
  }

  @Test
  void aClassMayHaveNoProperties() throws Exception {
    Build build =
        new Sources()
            .add("app.Unit", "@PropertyClass record #() {}")
            .add("app.Blank", "@PropertyClass class # implements #Properties {}")
            .add("app.Blanker", "@PropertyClass class # extends Blank {}")
            .add("app.Many", "@PropertyClass record #(java.util.List<Unit> units) {}")
            .compile();
    for (String type : List.of("app.Unit", "app.Blank", "app.Blanker")) {
      assertSurvives(build, type, "{}");
    }
    assertSurvives(build, "app.Many", "{'units':[{},null,{}]}");
  }

  @Test
  void bothSidesOfSixtyFourPropertiesBehaveAlike() throws Exception {
    Build build =
        new Sources().add("app.Wide64", notifying(64)).add("app.Wide65", notifying(65)).compile();
    for (int count : List.of(64, 65)) {
      assertSurvives(build, "app.Wide" + count, "{" + entries(count) + "}");
      assertLastIsRequired(build, "app.Wide" + count, count);
    }
  }

  @Test
  void aThousandPropertiesWorkAndAreInherited() throws Exception {
    Build build =
        new Sources()
            .add("app.Wide", notifying(1000))
            .add(
                "sub.Wider",
                """
                public class # extends app.Wide
                    implements #Properties, java.util.concurrent.Callable<Object> {
                  @Notify private String own;
                  public Object call() {
                    java.util.List<Object> seen = new java.util.ArrayList<>();
                    p998Changed().connect(seen::add);
                    ownChanged().connect(seen::add);
                    setP998(7);
                    setP997(8);
                    setOwn("x");
                    resetP998();
                    return seen;
                  }
                }""")
            .compile();
    assertSurvives(build, "app.Wide", "{" + entries(1000) + "}");
    assertSurvives(build, "sub.Wider", "{" + entries(1000) + ",'own':'x'}");
    assertLastIsRequired(build, "app.Wide", 1000);
    assertLastIsRequired(build, "sub.Wider", 1000);
    assertThat(build.call("sub.Wider")).isEqualTo(List.of(7, "x", -1));
  }

  @Test
  void aRecordMayFillEveryParameterSlotOfItsConstructor() throws Exception {
    Build build =
        new Sources()
            .add("app.Ints", "@PropertyClass record #(" + repeat(254, "int p~", ",") + ") {}")
            .add("app.Longs", "@PropertyClass record #(" + repeat(127, "long p~", ",") + ") {}")
            .compile();
    assertSurvives(build, "app.Ints", "{" + entries(254) + "}");
    assertSurvives(build, "app.Longs", "{" + entries(127) + "}");
  }
}

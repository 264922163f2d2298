package dev.propwire.processor.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.processor.shapes.Sources.assertSurvives;
import static java.util.stream.Collectors.joining;

import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Names, keys and annotations that are valid, but could trip generated code. */
class AwkwardNamesTest {
  static final List<String> PROPERTIES =
      words(
          """
          in out value reader instance isOpen URL object key seen e values index items previous child
          children java dev a b $x omitted size item entry read layout build part KEYS Failure
          record var yield größe _x class_""");

  static final List<String> CLASSES =
      words(
          """
          Module Record Json Serializer String Object Override List Key Keys Codec Failure Exception
          Long Integer Class Generated SuppressWarnings Map Entry Access Builder Linkage VarHandle
          Wiring Price$ Größe""");

  private static List<String> words(String text) {
    return List.of(text.split("\\s+"));
  }

  @Test
  void propertiesMayHaveTheNamesThatGeneratedCodeUses() throws Exception {
    String others = "a.Item first, b.Item second, java.util.List<b.Item> third";
    Build build =
        new Sources()
            .add("a.Item", "@PropertyClass public record #(int n) {}")
            .add("b.Item", "@PropertyClass public record #(String s) {}")
            .add("app.Parts", "@PropertyClass record #(" + each("int %s, ") + others + ") {}")
            .add("app.Open", "class # {" + each("@Property int %s;") + "}")
            .add(
                "app.Live",
                "public class # extends Notifier implements #Properties {"
                    + each("@Notify @Default private int %s;")
                    + "}")
            .add(
                "sub.Live",
                "class # extends app.Live implements #Properties { @Notify a.Item first;"
                    + " @Notify b.Item second; @Notify java.util.List<b.Item> third; }")
            .add("app.Links", "@PropertyClass record #(String url, String URL, String Url) {}")
            .compile();
    String numbers =
        PROPERTIES.stream()
            .map(name -> "'" + name + "':" + (PROPERTIES.indexOf(name) + 1))
            .collect(joining(","));
    String items = ",'first':{'n':1},'second':{'s':'x'},'third':[{'s':'y'}]";
    assertSurvives(build, "app.Parts", "{" + numbers + items + "}");
    assertSurvives(build, "app.Open", "{" + numbers + "}");
    assertSurvives(build, "app.Live", "{" + numbers + "}");
    assertSurvives(build, "sub.Live", "{" + numbers + items + "}");
    assertSurvives(build, "app.Links", "{'url':'a','URL':'b','Url':'c'}");
  }

  private static String each(String pattern) {
    return PROPERTIES.stream().map(pattern::formatted).collect(joining());
  }

  @Test
  void classesMayHaveTheNamesThatGeneratedCodeUses() throws Exception {
    assertClassesWork("app.");
  }

  @Test
  void soMayClassesInTheDefaultPackage() throws Exception {
    assertClassesWork("");
  }

  private static void assertClassesWork(String prefix) throws Exception {
    Sources sources = new Sources();
    for (String name : CLASSES) {
      sources.add(
          prefix + name,
          """
          class # extends Notifier implements #Properties {
            @Notify @Default private java.util.Map<java.lang.String, java.lang.Long[]> map;
            @DefaultProperty final java.util.List<#> more = new java.util.ArrayList<>();
          }""");
    }
    String components =
        CLASSES.stream().map(name -> name + " my" + name).collect(joining(", ", "(", ")"));
    Build build =
        sources.add(prefix + "All", "@PropertyClass record #" + components + "{}").compile();
    assertSurvives(
        build,
        prefix + "All",
        CLASSES.stream()
            .map(name -> "'my" + name + "':{'map':{'k':[1]},'more':[{'map':null,'more':[]}]}")
            .collect(joining(",", "{", "}")));
  }

  @Test
  void typeVariablesMayHideClasses() throws Exception {
    Build build =
        new Sources()
            .add(
                "app.Pair",
                """
                public class #<Key, Json extends Comparable<Json>, Object, String, Serializer, Override>
                    extends Notifier implements #Properties<Key, Json, Object, String, Serializer, Override> {
                  @Notify @Default private Key key;
                  @Notify private Json json;
                  @Property java.util.Map<java.lang.String, Object> rest;
                }""")
            .add(
                "app.Use",
                "class #<Codec, Exception> extends Pair<Codec, String, Exception, Long, Long, Long> {"
                    + " @Property int n; }")
            .add("app.Top", "@PropertyClass record #(Use<Integer, Boolean> use) {}")
            .compile();
    assertSurvives(build, "app.Top", "{'use':{'key':1,'json':'j','rest':{'k':true},'n':2}}");
  }

  @Test
  void packagesMayHaveTheNamesOfVariables() throws Exception {
    List<String> packages = words("a in out object key index value values items item size e seen");
    Sources sources = new Sources().add("app.Item", "@PropertyClass record #() {}");
    for (String name : packages) {
      sources.add(name + ".shop.Item", "public class # { @Property private int n; }");
      sources.add(
          name + ".till.Item",
          """
          public class # extends ~.shop.Item {
            @Property ~.shop.Item one;
            @Property java.util.Map<String, ~.shop.Item[]> many;
          }"""
              .replace("~", name));
    }
    Build build = sources.compile();
    for (String name : packages) {
      assertSurvives(build, name + ".till.Item", "{'n':1,'one':{'n':2},'many':{'k':[{'n':3}]}}");
    }
  }

  @Test
  void keysMayHoldAnyText() throws Exception {
    Build build =
        new Sources()
            .add(
                "app.Odd",
                """
                public class # {
                  @Property(name = "$L $") int a;
                  @Property(name = "say \\"hi\\"") int b;
                  @Property(name = "c:\\\\users\\\\é") int c;
                  @Property(name = " */ ", aliases = "/* $T") int d;
                  @Property(name = "größe名😀") int e;
                  @Property(name = "line\\nbreak\\t\\0") int f;
                  @Property(name = "a_rather_long_key_A_with_a_long_tail") int g;
                  @Property(name = "a_rather_long_key_B_with_a_long_tail") int h;
                }""")
            .add("sub.Odd", "@PropertyClass class # extends app.Odd {}")
            .compile();
    String json =
        """
        {"$L $":1,"say \\"hi\\"":2,"c:\\\\users\\\\é":3," */ ":4,"größe名😀":5,\
        "line\\nbreak\\t\\u0000":6,"a_rather_long_key_A_with_a_long_tail":7,\
        "a_rather_long_key_B_with_a_long_tail":8}""";
    String escapedAndReversed =
        """
        {"a_rather_long_key_B_with_a_long_tail":8,"a_rather_long_key_\\u0041_with_a_long_tail":7,\
        "line\\u000Abreak\\t\\u0000":6,"gr\\u00f6\\u00dfe\\u540d\\ud83d\\ude00":5,"\\/* $T":4,\
        "c:\\u005cusers\\\\é":3,"say \\u0022hi\\"":2,"\\u0024L $":1}""";
    for (String type : List.of("app.Odd", "sub.Odd")) {
      assertSurvives(build, type, json);
      Serializer<Object> odd = build.serializer(type);
      assertThat(Json.COMPACT.writeText(odd, Json.COMPACT.read(odd, escapedAndReversed)))
          .isEqualTo(json);
    }
  }

  @Test
  void typeUseAnnotationsAndDeprecationChangeNothing() throws Exception {
    String use = "@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) ";
    String members =
        """
        @Tag int a; @Tag int @Tag [] @Nullable [] b; java.lang.@Nullable String c; \
        java.util.@Tag List<@Tag ? extends @Nullable Old> d; @Nullable byte @Nullable [] e; \
        Old.@Nullable Kind f; @Nullable T g; java.util.@Nullable Map<@Tag String, @Tag Long> h""";
    Build build =
        new Sources()
            .add("app.Tag", use + "@interface # {}")
            .add("app.Nullable", use + "@interface # {}")
            .add(
                "app.Old",
                """
                @Deprecated(forRemoval = true) class # {
                  @Deprecated enum Kind { @Deprecated @EnumValue(name = "x") X }
                  @Deprecated @Property int n;
                  @Deprecated #() {}
                  @Deprecated int getN() { return n; }
                  @Deprecated(forRemoval = true) void setN(int n) { this.n = n; }
                }""")
            .add(
                "app.Parts",
                "@SuppressWarnings({\"removal\", \"deprecation\"}) @PropertyClass"
                    + " record #<T extends @Tag Number>("
                    + members.replace(';', ',')
                    + ") {}")
            .add(
                "app.Live",
                "@SuppressWarnings({\"removal\", \"deprecation\"})"
                    + " class #<T> extends @Tag Notifier implements #Properties<T> { @Notify private "
                    + members.replace(";", "; @Deprecated @Notify @Default private")
                    + "; }")
            .add("app.Sub", "@PropertyClass class # extends Live<@Tag Integer> {}")
            .add("app.Both", "@PropertyClass record #(Parts<@Tag Integer> parts, Sub sub) {}")
            .compile();
    String json = "{'a':1,'b':[[2]],'c':'c','d':[{'n':3}],'e':'AQID','f':'x','g':4,'h':{'k':5}}";
    assertSurvives(build, "app.Both", "{'parts':" + json + ",'sub':" + json + "}");
  }
}

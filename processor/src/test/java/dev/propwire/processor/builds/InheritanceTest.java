package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.processor.PropwireProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class InheritanceTest {
  private static final String JSON =
      "{\"id\":7,\"z\":\"top\",\"payload\":[\"p\"],\"price\":\"12c\",\"level\":2,\"weight\":1.5,"
          + "\"grade\":\"hi\",\"plain\":\"ALPHA\",\"shape\":{\"kind\":\"Dot\",\"y\":1,\"x\":2},"
          + "\"tip\":\"3c\"}";
  private static final List<String> OUTPUT =
      List.of("zeta", "payload", "level", "weight", JSON, JSON, JSON, "{\"secret\":5}");

  @TempDir Path folder;

  @Test
  void aChainCrossesPackages() throws Exception {
    Project all = new Project(folder).withFixture("library").withFixture("application");

    assertThat(all.compile(new PropwireProcessor()).run()).isEqualTo(OUTPUT);
  }

  @ParameterizedTest
  @EnumSource
  void aChainCrossesJars(Compiler compiler) throws Exception {
    Path library = library().compile(new PropwireProcessor()).jar();

    assertThat(application(library).compile(compiler).run()).isEqualTo(OUTPUT);
  }

  @Test
  void javacExtendsWhatEcjCompiled() throws Exception {
    Path library = library().compile(Compiler.ECJ).jar();

    assertThat(application(library).compile(new PropwireProcessor()).run()).isEqualTo(OUTPUT);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC_17", "JAVAC_25"})
  void aChainCrossesModulesThatOpenNothing(Compiler compiler) throws Exception {
    Path library =
        library()
            .with(
                "module-info.java",
                "module lib { requires transitive dev.propwire; exports lib; exports lib.more; }")
            .compile(compiler)
            .jar();
    Project application =
        application(library).with("module-info.java", "module app { requires lib; }");

    assertThat(application.compile(compiler).run()).isEqualTo(OUTPUT);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC_17", "JAVAC_25"})
  void aModuleRequiresOnlyTheRuntime(Compiler compiler) throws Exception {
    Project project =
        new Project(folder)
            .withFixture("library")
            .withFixture("application")
            .with("module-info.java", "module app { requires dev.propwire; }");

    assertThat(project.compile(compiler).run()).isEqualTo(OUTPUT);
  }

  @ParameterizedTest
  @CsvSource({
    "@Property int a; @Property int b; @Property int added;",
    "@Property int a;",
    "@Property int b; @Property int a;",
    "@Property int a; @Property long b;",
    "@Property int a; @Property(name = \"c\") int b;"
  })
  void aStaleSubclassSaysToRecompile(String changedFields) throws Exception {
    Project library = new Project(folder.resolve("library"));
    library.with("lib/Base.java", "public class Base { @Property int a; @Property int b; }");
    Project application =
        new Project(folder.resolve("application"), library.compile(new PropwireProcessor()).jar())
            .with("app/Sub.java", "class Sub extends lib.Base { @Property int own; }")
            .with(
                "app/Main.java",
                """
                class Main {
                  public static void main(String[] args) {
                    try {
                      System.out.println(SubSerializer.toJson(new Sub()));
                    } catch (LinkageError e) {
                      System.out.println(e.getMessage());
                    }
                  }
                }
                """)
            .compile(new PropwireProcessor());

    library.with("lib/Base.java", "public class Base { " + changedFields + " }");
    library.compile(new PropwireProcessor()).jar();

    assertThat(application.run())
        .containsExactly(
            "The properties that app.Sub inherits have changed since it was compiled. Recompile it.");
  }

  private Project library() throws IOException {
    return new Project(folder.resolve("library")).withFixture("library");
  }

  private Project application(Path library) throws IOException {
    return new Project(folder.resolve("application"), library).withFixture("application");
  }
}

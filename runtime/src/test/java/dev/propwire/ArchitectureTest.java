package dev.propwire;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.propwire";

  /**
   * The base of all codecs lies below them, though generated code fixes its place beside what lies
   * above them.
   */
  private static final String CODEC = ".internal.codec.Codec";

  /** Takes the serializers of generated code, whose place it is bound to as well. */
  private static final String REGISTRY = ".internal.codec.Registry";

  /** The packages under the root, ground floor first. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("", ".internal.text"),
          List.of(".internal"),
          List.of(".value", ".signal"),
          List.of(".variant"),
          List.of(".internal.keyed"),
          List.of(".internal.json", ".internal.stream", ".internal.cbor"),
          List.of(CODEC, ".internal.qt"),
          List.of(".internal.scalar"),
          List.of(".internal.container"),
          List.of(".internal.object"),
          List.of(".internal.variant"),
          List.of(".internal.codec"),
          List.of(".meta"),
          List.of(".internal.xml", ".internal.ini", REGISTRY),
          List.of(".format"),
          List.of(".settings", ".beans"));

  private static final JavaClasses RUNTIME =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith(ROOT)
        && !type.getPackageName().equals(ROOT + ".annotations");
  }

  private static String placeOf(JavaClass type) {
    String name = type.getName().substring(ROOT.length());
    return name.equals(CODEC) || name.equals(REGISTRY)
        ? name
        : type.getPackageName().substring(ROOT.length());
  }

  private static int floorOf(JavaClass type) {
    for (int floor = 0; floor < FLOORS.size(); floor++) {
      if (FLOORS.get(floor).contains(placeOf(type))) {
        return floor;
      }
    }
    throw new AssertionError(type.getPackageName() + " needs a floor");
  }

  @Test
  void aPackageUsesOnlyLowerFloors() {
    assertThat(RUNTIME.contain(Limits.class)).isTrue();
    List<String> upward = new ArrayList<>();
    for (JavaClass type : RUNTIME.stream().filter(ArchitectureTest::isOurs).toList()) {
      int floor = floorOf(type);
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (isOurs(target) && !placeOf(target).equals(placeOf(type)) && floorOf(target) >= floor) {
          upward.add(use.getDescription());
        }
      }
    }
    assertThat(upward).isEmpty();
  }

  @Test
  void nothingUsesTheJdksInternals() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sun..", "jdk.internal..")
        .check(RUNTIME);
  }
}

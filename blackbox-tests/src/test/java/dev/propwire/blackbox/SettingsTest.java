package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.format.Ini;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.Serializers;
import dev.propwire.settings.Settings;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.value.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** INI files, and settings that persist. */
final class SettingsTest {
  private static final MetaClass<Prefs> META = SettingsTest_PrefsMeta.CLASS;

  @TempDir Path folder;
  private Path file;

  static final class Window extends Notifier implements SettingsTest_WindowProperties {
    @Notify private Size size = new Size(640, 480);
    @Notify private boolean maximized;
  }

  static final class Prefs extends Notifier implements SettingsTest_PrefsProperties {
    @Notify private String user = "";
    @Notify private double zoom = 1;
    @Property private final Window window = new Window();
    @Property private final ObservableList<String> recent = new ObservableList<>();
    @Notify private List<Pet> pets = List.of(new Pet("Rex", 4));
  }

  /** Saves the same number under many keys, for ever, and says when it has begun. */
  static final class Saver {
    static final int KEYS = 300;

    private Saver() {}

    public static void main(String[] args) throws IOException {
      Settings settings = Settings.open(Path.of(args[0]));
      for (long round = 0; round < 100_000; round++) {
        for (int i = 0; i < KEYS; i++) {
          settings.put("group/key" + i, round + "x".repeat(200));
        }
        settings.save();
        System.out.write('.');
        System.out.flush();
      }
    }
  }

  @BeforeEach
  void chooseFile() {
    file = folder.resolve("prefs.ini");
  }

  private static String errorOf(String ini) {
    return assertThrows(
            SerializationException.class, () -> Ini.DEFAULT.read(META.serializer(), ini))
        .getMessage();
  }

  @Test
  void objectsAreGroupsAndListsOfThemArrays() {
    Prefs prefs = new Prefs();
    prefs.getRecent().addAll(List.of("a.txt", "b, c.txt"));

    assertThat(Ini.DEFAULT.writeText(META.serializer(), prefs))
        .isEqualTo(
            """
        [General]
        user=
        zoom=1
        recent=a.txt, "b, c.txt"

        [window]
        size=@Size(640 480)
        maximized=false

        [pets]
        1\\name=Rex
        1\\legs=4
        size=1
        """);
  }

  @Test
  void faultsGivePathLineAndCause() {
    assertThat(errorOf("[pets]\nsize=1\n1\\legs=four\n"))
        .isEqualTo("$.pets[0].legs needs an int, found the string \"four\" (line 3, column 1)");
    assertThat(errorOf("zoom=1,5")).contains("decimal point");
    assertThat(errorOf("user=Smith, John")).contains("double quotes");
    assertThat(errorOf("[Window]\nmaximized=1"))
        .contains("has the key \"Window\" but not \"window\"");
    assertThat(errorOf("[pets]\nsize=2000000000\n")).contains("$.pets[0] is missing");
    assertThat(errorOf("user=\"open\nzoom=2")).contains("quote that never ends");
    assertThat(errorOf(" \n")).contains("the input is empty");
  }

  @Test
  void saveKeepsCommentsOrderEncodingAndOtherKeys() throws IOException {
    String before =
        "\uFEFF; mine\r\n[window]\r\nsize = @Size(1 2) ; why\r\ngone=1\r\nodd=@Variant(?)\r\n\r\n; about z\r\n[z]\r\nname=Zoë";
    Files.writeString(file, before, StandardCharsets.UTF_16LE);
    Settings settings = Settings.open(file);

    settings.put("window/size", new Size(3, 4));
    settings.put("window/new", 5);
    settings.put("z/last", true);
    settings.put("top", "x");
    settings.remove("window/gone");
    settings.save();

    assertThat(Files.readString(file, StandardCharsets.UTF_16LE))
        .isEqualTo(
            "\uFEFF; mine\r\n[window]\r\nsize = @Size(3 4) ; why\r\nodd=@Variant(?)\r\nnew=5\r\n\r\n; about z\r\n[z]\r\nname=Zoë\r\nlast=true\r\n\r\n[General]\r\ntop=x\r\n");
    assertThat(settings.get("window/new", Serializers.INT)).isEqualTo(5);
    assertThat(settings.get("nothing").isUndefined()).isTrue();
    assertThrows(SerializationException.class, () -> settings.get("window/odd"));
  }

  @Test
  void boundObjectIsOnDiskWhenItsSetterOrBatchReturns() throws IOException {
    file = folder.resolve("new/folder/prefs.ini");
    Prefs prefs = new Prefs();
    Connection connection = Settings.open(file).bind(META, prefs);
    assertThat(Files.exists(file)).isFalse();

    prefs.setZoom(1.5);
    assertThat(Files.readString(file)).isEqualTo("[General]\nzoom=1.5\n");
    Binding.batch(
        () -> {
          prefs.getWindow().setMaximized(true);
          prefs.getRecent().add("a.txt");
          prefs.setPets(List.of(new Pet("Rex", 3), new Pet("Kea", 2)));
        });
    prefs.setPets(List.of(new Pet("Rex", 3)));
    String expected = SettingsTest_PrefsSerializer.toJson(prefs);
    connection.close();
    prefs.setZoom(9);

    Prefs loaded = new Prefs();
    Settings.open(file).bind(META, loaded);
    assertThat(SettingsTest_PrefsSerializer.toJson(loaded)).isEqualTo(expected);
  }

  @Test
  void keyThatAnotherProgramChangedIsKept() throws IOException {
    Files.writeString(file, "[window]\nsize=@Size(1 1)\nmaximized=false\n");
    Prefs prefs = new Prefs();
    Settings.open(file).bind(META, prefs);
    Files.writeString(file, "[window]\nsize=@Size(2 2)\nmaximized=false\n[other]\nkey=1\n");

    prefs.getWindow().setMaximized(true);

    assertThat(Files.readString(file))
        .isEqualTo("[window]\nsize=@Size(2 2)\nmaximized=true\n[other]\nkey=1\n");
  }

  @Test
  void unreadableFileIsAnErrorAndIsNeverOverwritten() throws IOException {
    Prefs prefs = new Prefs();
    Settings settings = Settings.open(file);
    settings.bind(META, prefs);
    byte[] damaged = "user=Zoë\0\n".getBytes(StandardCharsets.ISO_8859_1);
    Files.write(file, damaged);

    assertThat(assertThrows(SerializationException.class, () -> Settings.open(file)))
        .hasMessageThat()
        .contains("not an INI file");
    assertThrows(SerializationException.class, () -> prefs.setZoom(2));
    assertThat(Files.readAllBytes(file)).isEqualTo(damaged);
    assertThrows(IOException.class, () -> Settings.open(folder));

    Files.delete(file);
    settings.save();
    assertThat(Files.readString(file)).isEqualTo("[General]\nzoom=2\n");
  }

  @Test
  void fileThatDoesNotFitLeavesTheObjectAsItWas() throws IOException {
    Settings settings = Settings.open(Files.writeString(file, "user=Ada\nzoom=wide\n"));
    Prefs prefs = new Prefs();

    assertThat(assertThrows(SerializationException.class, () -> settings.bind(META, prefs)).line())
        .isEqualTo(2);
    assertThat(prefs.getUser()).isEmpty();
  }

  @Test
  void processKilledWhileSavingLeavesAWholeFile() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (int kill = 0; kill < 12; kill++) {
      Process saver =
          new ProcessBuilder(
                  java,
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Saver.class.getName(),
                  file.toString())
              .start();
      try {
        assertThat(saver.getInputStream().read()).isEqualTo('.');
        while (saver.isAlive() && !isSaving()) {
          Thread.onSpinWait();
        }
        assertThat(saver.isAlive()).isTrue();
      } finally {
        saver.destroyForcibly().waitFor();
      }

      Settings settings = Settings.open(file);
      assertThat(settings.keys()).hasSize(Saver.KEYS);
      assertThat(settings.keys().stream().map(settings::get).distinct().count()).isEqualTo(1);
      for (Path left : others()) { // The next saver must get past the lock by itself.
        Files.deleteIfExists(left.resolve("new"));
        Files.delete(left);
      }
    }
  }

  private boolean isSaving() throws IOException {
    return !others().isEmpty();
  }

  /** Returns the temporary files of a save. */
  private List<Path> others() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(other -> other.toString().endsWith(".tmp")).toList();
    }
  }

  @Test
  void whatQtWouldSilentlyLoseIsAnError() {
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Ini.DEFAULT.read(PetSerializer.INSTANCE, "name=C:\\Users")))
        .hasMessageThat()
        .contains("$.name has a backslash before \"U\"");
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Ini.DEFAULT.read(PetSerializer.INSTANCE, "name=Rex\rlegs: 3")))
        .hasMessageThat()
        .isEqualTo("$ needs a line such as key=value, found \"legs: 3\" (line 2, column 1)");
    assertThrows(
        SerializationException.class,
        () -> Ini.DEFAULT.read(Serializers.VARIANT, "a=C:\\Users\na/b=1"));
    assertThat(Ini.DEFAULT.read(PetSerializer.INSTANCE, "# Mine\nname=C:\\\\Users").name())
        .isEqualTo("C:\\Users");
  }

  static final class Derived extends Notifier implements SettingsTest_DerivedProperties {
    @Notify private int count = 1;
    @Notify private int twice;
    @Notify private String label = "";

    Derived() {
      bindTwice(() -> getCount() * 2);
      bindLabel(() -> "of " + getTwice());
    }
  }

  @Test
  void bindKeepsTheBindingsOfTheObject(@TempDir Path home) throws IOException {
    Path ini = Files.writeString(home.resolve("derived.ini"), "count=2\ntwice=9\nlabel=old\n");
    Derived derived = new Derived();
    List<Object> heard = new ArrayList<>();
    derived.twiceChanged().connect(heard::add);
    derived.labelChanged().connect(heard::add);

    Settings.open(ini).bind(SettingsTest_DerivedMeta.CLASS, derived);
    derived.setCount(10);

    assertThat(heard).containsExactly(4, "of 4", 20, "of 20");
    assertThat(Files.readString(ini)).isEqualTo("count=10\ntwice=20\nlabel=of 20\n");
  }

  @Test
  void bindRefusesAMistypedLineAndNamesTheFile(@TempDir Path home) throws IOException {
    Path ini = Files.writeString(home.resolve("derived.ini"), "count: 2\n");
    Settings settings = Settings.open(ini);

    assertThat(
            assertThrows(
                SerializationException.class,
                () -> settings.bind(SettingsTest_DerivedMeta.CLASS, new Derived())))
        .hasMessageThat()
        .endsWith("found \"count: 2\" (line 1, column 1) in " + ini);
  }

  @Test
  void putValueKeepsItsKindUntilAnotherProgramChangesIt(@TempDir Path home) throws IOException {
    Path ini = home.resolve("kinds.ini");
    Settings settings = Settings.open(ini);
    settings.put("n", 5);
    settings.save();
    assertThat(settings.get("n").toInt(-1)).isEqualTo(5);

    Files.writeString(ini, "n=6\n");
    settings.save();
    assertThat(settings.get("n").toText("")).isEqualTo("6");
  }
}

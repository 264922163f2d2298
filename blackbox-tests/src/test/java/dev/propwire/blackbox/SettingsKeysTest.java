package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Ini;
import dev.propwire.meta.Serializers;
import dev.propwire.settings.Settings;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings files as Qt programs write them, and that no save loses a key of them. */
final class SettingsKeysTest {
  @TempDir Path folder;
  private Path file;

  @PropertyClass
  enum Mode {
    OFF,
    SLOW,
    FAST
  }

  static final class Proxy {
    @Property String host = "";
  }

  static final class App extends Notifier implements SettingsKeysTest_AppProperties {
    @Notify
    @Property(name = "net/port")
    private int port = 80;

    @Notify private String theme = "light";
    @Notify private Proxy proxy = new Proxy();
    @Notify private Mode mode = Mode.OFF;
    @Notify private List<Proxy> recent = List.of();
    @Notify private Map<String, Integer> counts = Map.of();
    @Property boolean checked;
    @Property byte[] token;
  }

  @PropertyClass
  record Clash(Map<String, Integer> net, @Property(name = "net/port") int port) {}

  @BeforeEach
  void chooseFile() {
    file = folder.resolve("app.ini");
  }

  private Settings open(String text) throws IOException {
    return Settings.open(Files.writeString(file, text));
  }

  private static App bind(Settings settings) {
    App app = new App();
    settings.bind(SettingsKeysTest_AppMeta.CLASS, app);
    return app;
  }

  private App reopen() throws IOException {
    return bind(Settings.open(file));
  }

  private static App read(String text) {
    return Ini.DEFAULT.read(SettingsKeysTest_AppSerializer.INSTANCE, text);
  }

  @Test
  void slashInAKeyIsAPath() throws IOException {
    App app = bind(open("[net]\nport=8080\nother=1\n"));
    assertThat(app.getPort()).isEqualTo(8080);

    app.setPort(1);

    assertThat(Files.readString(file)).isEqualTo("[net]\nport=1\nother=1\n");
    assertThat(assertThrows(SerializationException.class, () -> read("[net]\n\nport=x")).line())
        .isEqualTo(3);
  }

  @Test
  void keysThatCouldMeetAreStoredWhole() {
    Clash clash = new Clash(Map.of("port", 1), 2);
    String text = Ini.DEFAULT.writeText(SettingsKeysTest_ClashSerializer.INSTANCE, clash);

    assertThat(Ini.DEFAULT.read(SettingsKeysTest_ClashSerializer.INSTANCE, text + "other=1"))
        .isEqualTo(clash);
  }

  @Test
  void wholeObjectOpensAndTheNextSaveMigratesIt() throws IOException {
    Settings old = open("other=1\n");
    old.put("@value", Map.of("net/port", 8080, "theme", "dark"));
    old.put("inner", Map.of("net/port", 9, "unknown", 2));
    old.save();
    Settings settings = Settings.open(file);

    assertThat(bind(settings).getPort()).isEqualTo(8080);
    assertThat(bind(settings.group("inner")).getPort()).isEqualTo(9);
    settings.save();

    assertThat(Settings.open(file).keys())
        .containsExactly("other", "net/port", "theme", "inner", "inner/net/port");
    assertThat(settings.get("inner").toMap().keySet()).containsExactly("unknown");
    assertThat(reopen().getTheme()).isEqualTo("dark");
  }

  @Test
  void keyThatSharesAGroupsNameOutlivesEveryChange() throws IOException {
    App app =
        bind(
            open(
                """
                proxy=true
                recent=true
                counts=true
                [proxy]
                host=a
                user=b
                [recent]
                size=0
                [counts]
                a=1
                [theme]
                font=x
                """));

    app.setProxy(null);
    app.setRecent(null);
    app.setCounts(Map.of());
    assertThat(reopen().getProxy()).isNull();
    assertThat(reopen().getRecent()).isNull();
    assertThat(reopen().getCounts()).isEmpty();
    app.setProxy(new Proxy());
    app.setRecent(List.of(new Proxy()));
    app.setCounts(Map.of("a/b", 1));
    assertThat(reopen().getCounts()).containsExactly("a/b", 1);
    app.setCounts(Map.of("c", 1));

    assertThat(SettingsKeysTest_AppSerializer.toJson(reopen()))
        .isEqualTo(SettingsKeysTest_AppSerializer.toJson(app));
    Settings settings = Settings.open(file);
    for (String key : List.of("proxy", "recent", "counts")) {
      assertThat(settings.get(key, Serializers.BOOLEAN)).isTrue();
    }
    assertThat(settings.keys()).containsAtLeast("proxy/user", "theme/font");
  }

  @Test
  void valuesConvertAsInAQVariant() {
    App app = read("mode=2\ntoken=abcd\ntheme=@ByteArray(\\xc3\\xa9)\nchecked=2");

    assertThat(app.getMode()).isEqualTo(Mode.FAST);
    assertThat(app.token).isEqualTo("abcd".getBytes(UTF_8));
    assertThat(app.getTheme()).isEqualTo("é");
    assertThat(app.checked).isTrue();
    assertThat(read("checked=0").checked).isFalse();
    for (String bad : List.of("mode=3", "theme=@ByteArray(\\xff)", "checked=no")) {
      assertThat(assertThrows(SerializationException.class, () -> read(bad)))
          .hasMessageThat()
          .startsWith("$." + bad.substring(0, bad.indexOf('=')));
    }
  }

  @Test
  void enumThatWasANumberStaysOne() throws IOException {
    bind(open("mode=2\n")).setMode(Mode.SLOW);

    assertThat(Files.readString(file)).isEqualTo("mode=1\n");
  }

  @Test
  void gapInAnArrayIsAnItemWithoutKeys() {
    App app = read("[recent]\n1\\host=a\n3\\host=c\nsize=3\n");

    assertThat(app.getRecent().stream().map(proxy -> proxy.host).toList())
        .containsExactly("a", "", "c")
        .inOrder();
  }

  @Test
  void latin1OpensAndKeepsItsBytesBesideUtf8() throws IOException {
    String mixed = "[General]\ncity=Köln\nname=" + new String("Zoë".getBytes(UTF_8), ISO_8859_1);
    Settings settings = Settings.open(Files.writeString(file, mixed, ISO_8859_1));
    settings.put("a", "é");
    settings.save();

    assertThat(settings.get("city").toText("")).isEqualTo("Köln");
    assertThat(settings.get("name").toText("")).isEqualTo("Zoë");
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(mixed + "\na=\\xe9");
  }

  @Test
  void strayQuoteSpoilsOnlyItsOwnKey() throws IOException {
    Settings settings = open("a=27\" wide\nb=24\"\nc=\"open\ntheme=\"x;y\"\nd=\"two\nlines\"\n");

    assertThat(bind(settings).getTheme()).isEqualTo("x;y");
    assertThat(settings.get("d").toText("")).isEqualTo("two\nlines");
    for (String key : List.of("a", "b", "c")) {
      assertThat(assertThrows(SerializationException.class, () -> settings.get(key)))
          .hasMessageThat()
          .startsWith("$." + key + " has a quote that never ends");
    }
  }

  @Test
  void closingSavesWhatHadNoSignalOnce() throws IOException {
    App app = new App();
    Connection connection = open("").bind(SettingsKeysTest_AppMeta.CLASS, app);
    app.checked = true;

    connection.close();
    app.checked = false;
    connection.close();

    assertThat(reopen().checked).isTrue();
  }

  @Test
  void batchIsSavedOnlyAtItsEnd() throws IOException {
    App app = bind(open(""));
    Binding.batch(
        () -> {
          for (int i = 1; i <= 1000; i++) {
            app.setTheme("t" + i);
            assertThat(file.toFile().length()).isEqualTo(0);
          }
        });

    assertThat(Files.readString(file)).isEqualTo("[General]\ntheme=t1000\n");
  }

  @Test
  void groupIsAViewOfTheSameFile() throws IOException {
    Settings settings = open("theme=outer\n[a]\nb\\theme=inner\nbc=1\n");
    Settings group = settings.group("a").group("/b/");
    App app = bind(group);
    assertThat(app.getTheme()).isEqualTo("inner");

    group.put("x", 1);
    group.remove("theme");
    app.setPort(2);

    assertThat(group.keys()).containsExactly("x", "net/port");
    assertThat(Settings.open(file).keys())
        .containsExactly("theme", "a/bc", "a/b/x", "a/b/net/port");
  }

  @Test
  void reloadUpdatesBoundObjectsAndKeepsWhatIsUnsaved() throws IOException {
    Settings settings = open("theme=a\n");
    App app = bind(settings);
    app.checked = true;
    settings.put("mine", 1);
    Files.writeString(file, "theme = \"b\"\n");

    settings.reload();
    assertThat(app.getTheme()).isEqualTo("b");
    assertThat(app.checked).isTrue();
    settings.save();

    assertThat(Files.readString(file)).startsWith("theme = \"b\"\n");
    assertThat(Settings.open(file).keys()).containsExactly("theme", "mine", "checked");
    Files.writeString(file, "theme=c\nmode=9\n");
    assertThrows(SerializationException.class, settings::reload);
    assertThat(app.getTheme()).isEqualTo("b");
  }
}

package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propwire.settings.Settings;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One settings file, used by Java and by a real Qt program. */
final class SettingsSharingTest {
  @TempDir Path folder;
  private Path file;
  private Path lock;

  /** Stays in the middle of a save, holding the lock, until it is killed. */
  static final class Holder {
    private Holder() {}

    public static void main(String[] args) throws Exception {
      Settings settings = Settings.open(Path.of(args[0]));
      settings.put("holder", 1);
      // A save takes this monitor once it has the lock.
      Field saving = Class.forName("dev.propwire.settings.SettingsFile").getDeclaredField("SAVING");
      saving.setAccessible(true);
      synchronized (saving.get(null)) {
        Thread saver =
            new Thread(
                new FutureTask<>(
                    () -> {
                      settings.save();
                      return null;
                    }));
        saver.start();
        Path lock = Path.of(args[0] + ".lock");
        while (saver.isAlive() && lock.toFile().length() == 0) {
          Thread.sleep(1);
        }
        System.out.println();
        saver.join();
      }
    }
  }

  /** Saves a key for the current user. */
  static final class User {
    private User() {}

    public static void main(String[] args) throws IOException {
      for (String application : new String[] {"Star Runner", ""}) {
        Settings settings = Settings.user("My Soft", application);
        settings.put("a", 1);
        settings.save();
      }
    }
  }

  @BeforeEach
  void chooseFile() {
    file = folder.resolve("shared.ini");
    lock = folder.resolve("shared.ini.lock");
  }

  private static String qt(int major, String... arguments) throws Exception {
    QtProgram program = QtProgram.of(Path.of("src/test/cpp/settings_sharing.cpp"), major);
    return new String(program.run(new byte[0], arguments), StandardCharsets.UTF_8).strip();
  }

  private ProcessBuilder java(Class<?> main) {
    return new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        main.getName(),
        file.toString());
  }

  private void save(String key) throws IOException {
    Settings settings = Settings.open(file);
    settings.put(key, 1);
    settings.save();
  }

  private void assertOnlyTheFileIsLeft() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList()).containsExactly(file);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void writersAtOnceKeepEachOthersKeys(int major) throws Exception {
    assertThat(qt(major, "try", file.toString())).isEqualTo("taken");
    FutureTask<String> theirs = new FutureTask<>(() -> qt(major, "write", file.toString()));
    new Thread(theirs).start();
    int count = 0;
    while (count < 200) {
      save("java/key" + count++);
      Thread.sleep(5); // Qt asks for a busy lock less and less often.
    }

    assertThat(theirs.get()).isEmpty();
    assertThat(Settings.open(file).keys()).hasSize(200 + count);
    assertOnlyTheFileIsLeft();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void lockOfADeadQtProgramIsTakenOver(int major) throws Exception {
    qt(major, "die", file.toString());
    assertThat(Files.exists(lock)).isTrue();

    save("a");

    assertOnlyTheFileIsLeft();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void qtHonoursOurLockUntilItsHolderIsKilled(int major) throws Exception {
    assertThat(qt(major, "try", file.toString())).isEqualTo("taken");
    byte[] left;
    Process holder = java(Holder.class).start();
    try {
      assertThat(holder.getInputStream().read()).isNotEqualTo(-1);
      left = Files.readAllBytes(lock);
      assertThat(qt(major, "try", file.toString())).isEqualTo("busy");
    } finally {
      holder.destroyForcibly().waitFor();
    }

    assertThat(qt(major, "try", file.toString())).isEqualTo("taken");
    Files.write(lock, left);
    save("a");
    assertOnlyTheFileIsLeft();
  }

  @Test
  void lockFromAnotherHostIsWaitedForUntilItIsOld() throws Exception {
    Files.writeString(lock, "999999999\napp\nanother-host\n");
    FutureTask<Boolean> saving =
        new FutureTask<>(
            () -> {
              save("a");
              return true;
            });
    Thread thread = new Thread(saving);
    thread.start();
    while (thread.getState() != Thread.State.TIMED_WAITING && !saving.isDone()) {
      Thread.onSpinWait();
    }
    assertThat(Files.readString(lock)).contains("another-host");

    Files.setLastModifiedTime(lock, FileTime.fromMillis(System.currentTimeMillis() - 31_000));

    assertThat(saving.get()).isTrue();
    assertOnlyTheFileIsLeft();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void qtSeesKeysAddedToAFileWithAnOpenEnd(int major) throws Exception {
    for (String end : new String[] {"dir=C:\\\\temp\\", "dir=a\\\n", "screen=27\" wide\n"}) {
      Files.writeString(file, "[General]\n" + end);
      save("zoom");
      save("net/port");

      assertThat(qt(major, "read", file.toString(), "zoom", "net/port")).isEqualTo("1\n1");
      assertThat(Settings.open(file).keys()).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void userFileIsWhereQtLooks(int major) throws Exception {
    assumeTrue(System.getenv("XDG_CONFIG_HOME") == null && System.getenv("HOME") != null);
    ProcessBuilder user = java(User.class).inheritIO();
    user.environment().put("HOME", folder.toString());
    assertThat(user.start().waitFor()).isEqualTo(0);

    for (String application : new String[] {"Star Runner", ""}) {
      Path theirs = Path.of(qt(major, "user", "My Soft", application));
      assertThat(
              Files.readString(folder.resolve(Path.of(System.getenv("HOME")).relativize(theirs))))
          .contains("a=1");
    }
  }
}

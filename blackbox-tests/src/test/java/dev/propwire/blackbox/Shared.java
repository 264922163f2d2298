package dev.propwire.blackbox;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Finds test files that live outside the project: in the folder that the system property or
 * environment variable {@code PROPWIRE_SHARED} names, else in {@code shared} beside the checkout.
 */
public final class Shared {
  private static final String SETTING = "PROPWIRE_SHARED";

  private Shared() {}

  /**
   * Returns a file or folder. If it is missing the test is skipped. Where CI=true it fails instead,
   * unless nobody named a shared folder and there is none beside the checkout.
   */
  public static Path path(String name) {
    String named = System.getProperty(SETTING, System.getenv().getOrDefault(SETTING, ""));
    Path root = named.isEmpty() ? besideCheckout() : Path.of(named);
    Path path = root.resolve(name);
    if (Files.exists(path)) {
      return path;
    }
    String reason = path + " is missing; set " + SETTING + " to the folder that holds " + name;
    boolean expected = !named.isEmpty() || Files.exists(root);
    return expected && Boolean.parseBoolean(System.getenv("CI")) ? fail(reason) : abort(reason);
  }

  /** Returns the content of the file that {@link #path} finds. */
  public static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(path(name));
  }

  private static Path besideCheckout() {
    // Maven runs tests in the module's folder; an IDE may run them in the checkout's root.
    Path here = Path.of("").toAbsolutePath();
    return here.resolve(
            Files.isDirectory(here.resolve("blackbox-tests")) ? "../shared" : "../../shared")
        .normalize();
  }
}

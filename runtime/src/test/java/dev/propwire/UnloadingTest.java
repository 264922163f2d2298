package dev.propwire;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Binding;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

/**
 * An application that holds the library can be unloaded, while its server's threads and classes
 * stay.
 */
class UnloadingTest {
  /** A class of the server, which outlives the application. */
  enum Shared {
    ONE
  }

  @Test
  void neitherAThreadNorALookUpKeepsTheClassLoader() throws Exception {
    WeakReference<ClassLoader> loader = useAndDrop();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(20);
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> useAndDrop() throws Exception {
    java.net.URL[] path = {Limits.class.getProtectionDomain().getCodeSource().getLocation()};
    try (java.net.URLClassLoader loader =
        new java.net.URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      loader
          .loadClass(Binding.class.getName())
          .getMethod("batch", Runnable.class)
          .invoke(null, (Runnable) () -> {});
      Object serializer =
          loader
              .loadClass(Serializers.class.getName())
              .getMethod("of", Class.class)
              .invoke(null, Shared.class);
      Class<?> json = loader.loadClass(Json.class.getName());
      Object text =
          json.getMethod("writeText", loader.loadClass(Serializer.class.getName()), Object.class)
              .invoke(json.getField("COMPACT").get(null), serializer, Shared.ONE);
      assertThat(text).isEqualTo("\"ONE\"");
      return new WeakReference<>(loader);
    }
  }
}

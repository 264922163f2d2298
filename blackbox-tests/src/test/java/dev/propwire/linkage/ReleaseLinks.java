package dev.propwire.linkage;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.Type;

/**
 * Checks that class files which were compiled for a release link against today's runtime, also
 * where no test runs them. {@code .ci/release} calls it.
 */
public final class ReleaseLinks {
  private ReleaseLinks() {}

  /** Takes three class paths: folders of class files, the release's runtime, and today's. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    try (URLClassLoader then = loader(arguments[0], arguments[1]);
        URLClassLoader today = loader(arguments[0], arguments[2])) {
      ClassFiles files = new ClassFiles(paths(arguments[0]), then);
      if (files.generated().isEmpty()) {
        throw new IllegalArgumentException("No generated class is in " + arguments[0]);
      }
      List<String> faults = new ArrayList<>();
      for (String use : new Surface(today).lacking(files.usesBy(files.names()))) {
        faults.add("The runtime no longer offers " + use);
      }
      if (faults.isEmpty()) {
        for (String name : files.names()) {
          // Initialising a class makes the JVM verify it, against today's hierarchy of types.
          for (String method : unimplemented(Class.forName(name, true, today))) {
            faults.add(name + " does not implement " + method);
          }
        }
      }
      faults.forEach(System.err::println);
      if (!faults.isEmpty()) {
        System.exit(1);
      }
    }
  }

  private static Set<String> unimplemented(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return Set.of();
    }
    Set<String> needed = new TreeSet<>();
    Set<String> present = new TreeSet<>();
    for (Class<?> parent : Surface.lineage(type)) {
      for (Method method : parent.getDeclaredMethods()) {
        String member = Surface.method(method.getName(), Type.getMethodDescriptor(method));
        if (Modifier.isAbstract(method.getModifiers())) {
          needed.add(member);
        } else if (parent.isInterface() || !needed.contains(member)) {
          present.add(member);
        }
      }
    }
    needed.removeAll(present);
    return needed;
  }

  private static List<Path> paths(String classPath) {
    return Arrays.stream(classPath.split(File.pathSeparator)).map(Path::of).toList();
  }

  private static URLClassLoader loader(String program, String runtime) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths(program + File.pathSeparator + runtime)) {
      urls.add(path.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}

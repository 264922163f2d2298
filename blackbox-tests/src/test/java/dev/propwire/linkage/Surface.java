package dev.propwire.linkage;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/**
 * What a runtime offers to class files. Each use of it is one line of text, such as {@code
 * dev.propwire.signal.Wiring static void restored(java.lang.Object)}: a class, the kind of use, and
 * the member. A line holds all that the JVM needs to be the same in order to link.
 */
final class Surface {
  private final ClassLoader runtime;
  private final Map<String, Set<String>> offers = new HashMap<>();

  Surface(ClassLoader runtime) {
    this.runtime = runtime;
  }

  static String method(String name, String descriptor) {
    String parameters =
        Arrays.stream(Type.getArgumentTypes(descriptor))
            .map(Type::getClassName)
            .collect(Collectors.joining(", ", "(", ")"));
    return name.equals("<init>")
        ? parameters
        : Type.getReturnType(descriptor).getClassName() + " " + name + parameters;
  }

  static String field(String name, String descriptor) {
    return Type.getType(descriptor).getClassName() + " " + name;
  }

  /** Returns a class, its superclasses from the nearest on, and then their interfaces. */
  static Set<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> lineage = new LinkedHashSet<>();
    for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
      lineage.add(parent);
    }
    for (Class<?> parent : List.copyOf(lineage)) {
      Arrays.stream(parent.getInterfaces()).forEach(face -> lineage.addAll(lineage(face)));
    }
    return lineage;
  }

  /** Returns those of {@code uses} that would not link. */
  List<String> lacking(Collection<String> uses) {
    return uses.stream().filter(use -> !offers(use)).toList();
  }

  boolean offers(String use) {
    String[] parts = use.split(" ", 2);
    return offers.computeIfAbsent(parts[0], this::offersOf).contains(parts[1]);
  }

  private Set<String> offersOf(String className) {
    Class<?> type;
    try {
      type = Class.forName(className, false, runtime);
    } catch (ClassNotFoundException e) {
      return Set.of();
    }
    if (!isVisible(type.getModifiers()) || !isExported(type)) {
      return Set.of();
    }
    Set<String> uses = new HashSet<>(Set.of(type.isInterface() ? "interface" : "class"));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      uses.add("extend");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      String member = method("<init>", Type.getConstructorDescriptor(constructor));
      if (isVisible(constructor.getModifiers())) {
        uses.add("super " + member);
      }
      if (Modifier.isPublic(constructor.getModifiers())
          && !Modifier.isAbstract(type.getModifiers())) {
        uses.add("new " + member);
      }
    }
    Set<String> seen = new HashSet<>(); // The nearest declaration hides the others.
    for (Class<?> parent : lineage(type)) {
      for (Method method : parent.getDeclaredMethods()) {
        String member = method(method.getName(), Type.getMethodDescriptor(method));
        if (seen.add(member)) {
          addMember(uses, member, method.getModifiers(), true);
        }
      }
      for (Field field : parent.getDeclaredFields()) {
        String member = field(field.getName(), Type.getDescriptor(field.getType()));
        if (seen.add(member)) {
          addMember(uses, member, field.getModifiers(), false);
        }
      }
    }
    return uses;
  }

  private static void addMember(Set<String> uses, String member, int modifiers, boolean isMethod) {
    if (!isVisible(modifiers)) {
      return;
    }
    boolean isStatic = Modifier.isStatic(modifiers);
    uses.add((isStatic ? "inherit static " : "inherit ") + member);
    if (Modifier.isPublic(modifiers)) {
      uses.add((isStatic ? "static " : "instance ") + member);
    }
    if (isMethod && !isStatic && !Modifier.isFinal(modifiers)) {
      uses.add("override " + member);
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isExported(Class<?> type) {
    try {
      Path jar = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      return ModuleFinder.of(jar).findAll().stream()
          .flatMap(module -> module.descriptor().exports().stream())
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .anyMatch(type.getPackageName()::equals);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}

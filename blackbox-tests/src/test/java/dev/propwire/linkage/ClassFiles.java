package dev.propwire.linkage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The class files of a program, and their uses of the runtime, as {@link Surface} words them. */
final class ClassFiles {
  private final Map<String, ClassReader> files = new TreeMap<>();
  private final ClassLoader loader;
  private final Surface surface;

  /** Takes folders of class files, and a loader of them and of the runtime they were built for. */
  ClassFiles(List<Path> folders, ClassLoader loader) throws IOException {
    this.loader = loader;
    this.surface = new Surface(loader);
    for (Path folder : folders) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.filter(file -> file.toString().endsWith(".class")).toList()) {
          ClassReader file = new ClassReader(Files.readAllBytes(path));
          files.put(Type.getObjectType(file.getClassName()).getClassName(), file);
        }
      }
    }
    files.remove("module-info");
  }

  Set<String> names() {
    return files.keySet();
  }

  /** Returns the names of the classes that are marked as generated, and of those within them. */
  List<String> generated() {
    return names().stream().filter(name -> isMarked(load(name).getNestHost().getName())).toList();
  }

  private boolean isMarked(String name) {
    boolean[] marked = {false};
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            marked[0] |= descriptor.endsWith("/Generated;");
            return null;
          }
        };
    files.get(name).accept(visitor, ClassReader.SKIP_CODE);
    return marked[0];
  }

  SortedSet<String> usesBy(Collection<String> names) {
    SortedSet<String> uses = new TreeSet<>();
    for (String name : names) {
      files.get(name).accept(new Collector(load(name), uses), ClassReader.SKIP_DEBUG);
    }
    return uses;
  }

  private Class<?> load(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean isRuntime(String name) {
    return name.startsWith("dev.propwire.") && !name.endsWith("[]") && !files.containsKey(name);
  }

  /** Returns the types of the runtime that a class extends, directly or through the program's. */
  private List<Class<?>> runtimeParents(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .flatMap(
            parent ->
                isRuntime(parent.getName())
                    ? Stream.<Class<?>>of(parent)
                    : runtimeParents(parent).stream())
        .toList();
  }

  /** Adds the uses of one class. */
  private final class Collector extends ClassVisitor {
    private final Class<?> self;
    private final Set<String> uses;

    Collector(Class<?> self, Set<String> uses) {
      super(Opcodes.ASM9);
      this.self = self;
      this.uses = uses;
      for (Class<?> parent : runtimeParents(self)) {
        addType(Type.getType(parent));
        uses.add(parent.getName() + " extend");
      }
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      addType(Type.getType(descriptor));
      return null;
    }

    @Override
    public FieldVisitor visitField(
        int access, String name, String descriptor, String signature, Object value) {
      addType(Type.getType(descriptor));
      return null;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      addType(Type.getType(descriptor));
      if ((access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0) {
        addThroughParents(self, "override " + Surface.method(name, descriptor));
      }
      return new Instructions();
    }

    private void addType(Type type) {
      if (type.getSort() == Type.METHOD) {
        Arrays.stream(type.getArgumentTypes()).forEach(this::addType);
        addType(type.getReturnType());
      } else if (type.getSort() == Type.ARRAY) {
        addType(type.getElementType());
      } else if (isRuntime(type.getClassName())) {
        String name = type.getClassName();
        uses.add(name + (load(name).isInterface() ? " interface" : " class"));
      }
    }

    private void addThroughParents(Class<?> type, String use) {
      runtimeParents(type).stream()
          .map(parent -> parent.getName() + " " + use)
          .filter(surface::offers)
          .forEach(uses::add);
    }

    private void addMember(String owner, String kind, String member, String descriptor) {
      Type type = Type.getObjectType(owner);
      addType(type);
      addType(Type.getType(descriptor));
      String name = type.getClassName();
      if (isRuntime(name)) {
        uses.add(name + " " + kind + " " + member);
      } else if (files.containsKey(name) && !member.startsWith("(")) {
        // An instruction names the program's class even for a member that the class inherits.
        boolean own = name.equals(self.getName());
        String inherit = kind.equals("static") ? "inherit static" : "inherit";
        addThroughParents(load(name), (own ? inherit : kind) + " " + member);
      }
    }

    private final class Instructions extends MethodVisitor {
      Instructions() {
        super(Opcodes.ASM9);
      }

      @Override
      public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        addType(Type.getType(descriptor));
        return null;
      }

      @Override
      public void visitTypeInsn(int opcode, String type) {
        addType(Type.getObjectType(type));
      }

      @Override
      public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
        if (type != null) {
          addType(Type.getObjectType(type));
        }
      }

      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
        addMember(
            owner, isStatic ? "static" : "instance", Surface.field(name, descriptor), descriptor);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        String kind;
        if (name.equals("<init>")) {
          kind = owner.equals(files.get(self.getName()).getSuperName()) ? "super" : "new";
        } else if (opcode == Opcodes.INVOKESPECIAL) {
          kind = "inherit";
        } else {
          kind = opcode == Opcodes.INVOKESTATIC ? "static" : "instance";
        }
        addMember(owner, kind, Surface.method(name, descriptor), descriptor);
      }

      @Override
      public void visitInvokeDynamicInsn(
          String name, String descriptor, Handle bootstrap, Object... arguments) {
        addType(Type.getType(descriptor));
        Arrays.stream(arguments).forEach(this::visitLdcInsn);
        String face = Type.getReturnType(descriptor).getClassName();
        if (isRuntime(face) && arguments[0] instanceof Type lambda) {
          uses.add(face + " extend");
          uses.add(face + " override " + Surface.method(name, lambda.getDescriptor()));
        }
      }

      @Override
      public void visitLdcInsn(Object value) {
        if (value instanceof Type type) {
          addType(type);
        } else if (value instanceof Handle handle && handle.getTag() > Opcodes.H_PUTSTATIC) {
          int opcode =
              handle.getTag() == Opcodes.H_INVOKESTATIC
                  ? Opcodes.INVOKESTATIC
                  : Opcodes.INVOKEVIRTUAL;
          visitMethodInsn(
              opcode, handle.getOwner(), handle.getName(), handle.getDesc(), handle.isInterface());
        }
      }
    }
  }
}

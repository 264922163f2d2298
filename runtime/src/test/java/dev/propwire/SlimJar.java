package dev.propwire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/**
 * A step of the build that keeps the runtime's jar within its limit. It removes what only a
 * compiler reads, generic signatures and nullness, from the members that no other module can
 * compile against. The code stays as it is.
 */
final class SlimJar extends ClassVisitor {
  private boolean isHiddenClass;
  private boolean isInternal;

  private SlimJar(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  public static void main(String[] args) throws IOException {
    ByteArrayOutputStream slim = new ByteArrayOutputStream();
    try (ZipFile jar = new ZipFile(args[0]);
        ZipOutputStream out = new ZipOutputStream(slim)) {
      out.setLevel(9);
      for (ZipEntry entry : Collections.list(jar.entries())) {
        byte[] bytes = jar.getInputStream(entry).readAllBytes();
        if (entry.getName().endsWith(".class") && !entry.getName().endsWith("-info.class")) {
          ClassWriter writer = new ClassWriter(0);
          new ClassReader(bytes).accept(new SlimJar(writer), 0);
          bytes = writer.toByteArray();
        }
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(entry.getTimeLocal());
        out.putNextEntry(copy);
        out.write(bytes);
      }
    }
    Files.write(Path.of(args[0]), slim.toByteArray());
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    // One that is not final may be the superclass of a public one.
    isHiddenClass = (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL)) == Opcodes.ACC_FINAL;
    isInternal = name.contains("/internal/");
    super.visit(version, access, name, signature, parent, interfaces);
  }

  private boolean isHidden(int access) {
    return isHiddenClass || (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) == 0;
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String type, String signature, Object value) {
    return new FieldVisitor(
        api, super.visitField(access, name, type, isHidden(access) ? null : signature, value)) {
      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int target, TypePath path, String annotation, boolean visible) {
        return isInternal || isHidden(access)
            ? null
            : super.visitTypeAnnotation(target, path, annotation, visible);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, String signature, String[] exceptions) {
    return new MethodVisitor(
        api,
        super.visitMethod(access, name, type, isHidden(access) ? null : signature, exceptions)) {
      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int target, TypePath path, String annotation, boolean visible) {
        return isInternal || isHidden(access)
            ? null
            : super.visitTypeAnnotation(target, path, annotation, visible);
      }

      @Override
      public AnnotationVisitor visitInsnAnnotation(
          int target, TypePath path, String annotation, boolean visible) {
        return null;
      }

      @Override
      public AnnotationVisitor visitLocalVariableAnnotation(
          int target,
          TypePath path,
          Label[] start,
          Label[] end,
          int[] index,
          String annotation,
          boolean visible) {
        return null;
      }
    };
  }
}

package dev.propwire.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file so that a reader, or a crash, sees the old content or the new, whole. */
public final class AtomicFiles {
  private static final int MAX_LINKS = 40;

  // Shared, as a descriptor holds on to every stream that was made for it.
  private static final OutputStream STANDARD_OUTPUT = new FileOutputStream(FileDescriptor.out);
  private static final OutputStream STANDARD_ERROR = new FileOutputStream(FileDescriptor.err);

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Writes beside the file that {@code path} leads to, and then renames. The file keeps its owner
   * and permissions; where a new file cannot have them, the finished content is copied into the old
   * one. No step uses a channel that an interrupt would close.
   */
  public static void replace(Path path, Content content) throws IOException {
    Path target = followLinks(path);
    boolean exists = Files.exists(target);
    if (isDescriptor(target) || (exists && !Files.isRegularFile(target))) {
      writeThrough(target, content);
      return;
    } else if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    Path folder = Objects.requireNonNull(target.getParent());
    Path hidden = createPrivateFolder(folder, path);
    Path temporary = hidden.resolve("new");
    try {
      boolean renames = !exists || copyWithAccess(target, temporary);
      try (OutputStream out = Files.newOutputStream(temporary)) {
        content.writeTo(out);
      }
      sync(temporary, StandardOpenOption.WRITE);
      if (renames) {
        Files.move(
            temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } else {
        try (OutputStream out = Files.newOutputStream(target)) {
          Files.copy(temporary, out);
        }
        sync(target, StandardOpenOption.WRITE);
      }
    } finally {
      Files.deleteIfExists(temporary);
      Files.deleteIfExists(hidden);
    }
    try {
      sync(folder, StandardOpenOption.READ);
    } catch (IOException e) {
      // The file is saved. Windows and some network file systems cannot sync a folder.
    }
  }

  /** Writes to a pipe, a device or an open descriptor, which is not ours to replace. */
  private static void writeThrough(Path target, Content content) throws IOException {
    boolean isOut = target.endsWith("1");
    if ((isOut || target.endsWith("2"))
        && isDescriptor(target)
        && Files.isSameFile(target.getParent(), Path.of("/dev/fd"))) {
      // Opening it anew would give a second position, and later output would overwrite ours.
      (isOut ? System.out : System.err).flush();
      content.writeTo(isOut ? STANDARD_OUTPUT : STANDARD_ERROR);
      return;
    }
    StandardOpenOption mode =
        Files.isRegularFile(target) ? StandardOpenOption.APPEND : StandardOpenOption.WRITE;
    try (OutputStream out = Files.newOutputStream(target, mode)) {
      content.writeTo(out);
    }
  }

  private static boolean isDescriptor(Path file) throws IOException {
    Path folder = file.getParent();
    return folder != null
        && folder.endsWith("fd")
        && Files.exists(folder)
        && folder.toRealPath().toString().matches("/dev/fd|/proc/[0-9]+(/task/[0-9]+)?/fd");
  }

  /**
   * Creates a folder in which nobody else can open the new file before it has its permissions. A
   * failure names the file that the user knows.
   */
  private static Path createPrivateFolder(Path parent, Path path) throws IOException {
    Path folder =
        parent.resolve(
            ".propwire-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      return isPosix(parent)
          ? Files.createDirectory(
              folder,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
          : Files.createDirectory(folder);
    } catch (NoSuchFileException e) {
      throw (IOException)
          new NoSuchFileException(path.toString(), null, "its folder does not exist").initCause(e);
    } catch (AccessDeniedException e) {
      throw (IOException)
          new AccessDeniedException(path.toString(), null, "its folder is not writable")
              .initCause(e);
    }
  }

  /**
   * Returns the file at the end of a chain of symbolic links, whether it exists or not. The chain
   * ends at an open descriptor.
   */
  public static Path followLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /**
   * Copies a file with its owner and permissions and returns true, or leaves no copy. Copying is
   * the only way in which Java carries over a POSIX access control list.
   */
  private static boolean copyWithAccess(Path from, Path to) throws IOException {
    if (!Files.isReadable(from)) {
      return false;
    }
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    String access = "posix:owner,group,permissions";
    if (!isPosix(from)
        || Files.readAttributes(from, access).equals(Files.readAttributes(to, access))) {
      return true;
    }
    Files.delete(to); // Only a privileged user may give a file away.
    return false;
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static void sync(Path path, StandardOpenOption mode) throws IOException {
    try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(path, mode)) {
      channel.force(true);
    } catch (UnsupportedOperationException e) {
      // A file system such as that of a zip file has no disk of its own.
    }
  }
}

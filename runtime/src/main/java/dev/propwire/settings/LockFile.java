package dev.propwire.settings;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;

/**
 * The protocol of QLockFile: whoever creates the file holds the lock, and writes into it a line
 * each for the process id, the program and the host. Qt adds the ids of the machine and the boot.
 */
final class LockFile {
  /** QLockFile's default, which QSettings keeps. */
  private static final long STALE_MILLIS = 30_000;

  private static final String HOST = host();

  /** Qt takes a lock for stale unless this names the executable of the process. */
  private static final String SELF =
      ProcessHandle.current().pid()
          + "\n"
          + programOf(ProcessHandle.current())
          + "\n"
          + HOST
          + "\n";

  private LockFile() {}

  /** Waits for the lock, also on an interrupted thread, for twice as long as it can stay fresh. */
  static void acquire(Path lock) throws IOException {
    long start = System.nanoTime();
    boolean interrupted = false;
    try {
      while (!tryAcquire(lock)) {
        if (System.nanoTime() - start > 2 * STALE_MILLIS * 1_000_000) {
          throw new FileSystemException(lock.toString(), null, "another program holds this lock");
        }
        interrupted |= Thread.interrupted();
        LockSupport.parkNanos(5_000_000);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Leaves the file alone if another program has taken it over as stale. */
  static void release(Path lock) throws IOException {
    if (read(lock).equals(SELF)) {
      Files.deleteIfExists(lock);
    }
  }

  private static boolean tryAcquire(Path lock) throws IOException {
    if (create(lock)) {
      return true;
    }
    // A second lock keeps two programs from both removing a stale one, and so each other's.
    Path removal = lock.resolveSibling(lock.getFileName() + ".rmlock");
    if (!isStale(lock) || !tryAcquire(removal)) {
      return false;
    }
    try {
      if (isStale(lock)) {
        Files.deleteIfExists(lock);
      }
    } finally {
      release(removal);
    }
    return create(lock);
  }

  private static boolean create(Path lock) throws IOException {
    try {
      Files.writeString(lock, SELF, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  private static boolean isStale(Path lock) throws IOException {
    String holder = read(lock);
    try {
      long age = System.currentTimeMillis() - Files.getLastModifiedTime(lock).toMillis();
      // Meanwhile the holder may have finished in good order, and another have come.
      return (isGone(holder.split("\n", -1)) || Math.abs(age) > STALE_MILLIS)
          && !isHeldByQt(lock)
          && holder.equals(read(lock));
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static boolean isGone(String[] holder) {
    if (holder.length < 4
        || !holder[0].matches("\\d{1,9}")
        || !(holder[2].isEmpty() || holder[2].equalsIgnoreCase(HOST))) {
      return false;
    }
    ProcessHandle process = ProcessHandle.of(Long.parseLong(holder[0])).orElse(null);
    String program = process == null ? "" : programOf(process);
    return process == null || !(program.isEmpty() || program.startsWith(holder[1]));
  }

  /** Qt also holds an flock(2), which Java cannot ask for, but which Linux lists. */
  private static boolean isHeldByQt(Path lock) throws IOException {
    String locks = read(Path.of("/proc/locks"));
    return locks.contains("FLOCK")
        && lock.getFileSystem().supportedFileAttributeViews().contains("unix")
        && locks.contains(":" + Files.getAttribute(lock, "unix:ino") + " 0 EOF");
  }

  /** Returns the name of the executable as Qt gives it, or nothing if it is hidden from us. */
  private static String programOf(ProcessHandle process) {
    return process.info().command().orElse("").replaceAll(".*[/\\\\]|\\.exe$", "");
  }

  private static String host() {
    String name =
        System.getenv().getOrDefault("COMPUTERNAME", read(Path.of("/proc/sys/kernel/hostname")));
    try {
      return name.isEmpty() ? InetAddress.getLocalHost().getHostName() : name.strip();
    } catch (IOException e) {
      return "";
    }
  }

  /** Returns the text of a file, or nothing if it cannot be read. */
  private static String read(Path file) {
    // A file in /proc/sys answers only one read, so that must be a large one.
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}

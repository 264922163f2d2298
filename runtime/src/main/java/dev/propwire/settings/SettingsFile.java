package dev.propwire.settings;

import dev.propwire.Limits;
import dev.propwire.internal.AtomicFiles;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.ini.IniFile;
import dev.propwire.internal.ini.IniValues;
import dev.propwire.internal.stream.UserTypes;
import dev.propwire.variant.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a {@link Settings} shares with its groups. Whoever uses it holds its monitor. */
final class SettingsFile {
  /** Two links to one file have a lock each, so this keeps at least one JVM's saves apart. */
  private static final Object SAVING = new Object();

  final Path path;
  final IniValues values;
  final List<BoundObject> bound = new ArrayList<>();

  /** What was put, with the type that its text loses. It counts while the file has that text. */
  final Map<String, Map.Entry<String, Variant>> typed = new HashMap<>();

  /** The file as it was last read, with the edits. */
  IniFile content;

  /** What is not saved yet, in order. */
  private final List<Consumer<IniFile>> edits = new ArrayList<>();

  SettingsFile(Path path, UserTypes types) throws IOException {
    this.path = path;
    this.values = new IniValues(Limits.DEFAULT, types);
    this.content = read();
  }

  /** Returns what is on disk now, with the edits. */
  IniFile read() throws IOException {
    IniFile file;
    try {
      byte[] bytes = Files.readAllBytes(path);
      ByteSource in = new ByteSource(Limits.DEFAULT);
      in.open(bytes, 0, bytes.length);
      file = IniFile.read(in);
    } catch (NoSuchFileException e) {
      file = new IniFile();
    } catch (Failure e) {
      throw e.toException(path);
    }
    for (Consumer<IniFile> edit : edits) {
      edit.accept(file);
    }
    return file;
  }

  void edit(Consumer<IniFile> edit) {
    edit.accept(content);
    edits.add(edit);
  }

  void save() throws IOException {
    if (edits.isEmpty()) {
      content = read();
      return;
    } else if (Files.exists(path) && !Files.isRegularFile(path)) { // A device has no lock.
      write();
      return;
    }
    Path target = AtomicFiles.followLinks(path);
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Qt locks beside a link. Where it cannot, it does not write through that link either.
    Path locked = Files.isWritable(path.toAbsolutePath().resolveSibling(".")) ? path : target;
    Path lock = locked.resolveSibling(locked.getFileName() + ".lock");
    LockFile.acquire(lock);
    try {
      write();
    } finally {
      LockFile.release(lock);
    }
  }

  private void write() throws IOException {
    synchronized (SAVING) {
      IniFile present = read();
      AtomicFiles.replace(path, out -> out.write(present.toBytes()));
      content = present;
      edits.clear();
    }
  }
}

package dev.propwire.settings;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.StoredValue;
import dev.propwire.internal.ini.IniChange;
import dev.propwire.internal.ini.IniReader;
import dev.propwire.internal.ini.IniWriter;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.meta.MetaInternals;
import dev.propwire.signal.Connection;
import dev.propwire.signal.SignalInternals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object that is kept in a group of a settings file, and its keys as they last were. */
final class BoundObject implements Connection {
  private final SettingsFile file;
  private final String group;
  private final ClassCodec<Object> codec;
  private final Object object;
  private Map<String, String> last = Map.of();

  /** Null while the object is not bound. */
  private @Nullable Connection watch;

  /** Whether a change of the object is among the file's edits, and may not be on disk. */
  private boolean isAhead;

  BoundObject(SettingsFile file, String group, Codec<?> declared, Object object) {
    this.file = file;
    this.group = group;
    this.codec = ((ClassCodec<?>) declared).hierarchy().memberFor(object);
    this.object = object;
  }

  /** Loads the object and starts to save it. */
  void start() {
    load();
    IniWriter now = flatten(); // With what slots have made of the load.
    last = now.entries();
    IniChange migration = new IniChange(last, now);
    if (migration.migrates(file.content)) {
      file.edit(migration);
    }
    watch = MetaInternals.watchBatches(object, unused -> save());
    file.bound.add(this);
  }

  private IniWriter flatten() {
    return IniWriter.flatten(file.values, group, codec, object);
  }

  /** Returns whether a word is, or nearly is, a key of the class or of an object within it. */
  private static boolean mayName(ClassCodec<?> type, String word, Set<Class<?>> visited) {
    boolean found = type.keys().findNearMiss(word, 0) >= 0;
    for (int i = 0; i < type.keys().size() && !found; i++) {
      Codec<?> part = StoredValue.of(type.part(i), null).codec();
      found =
          part instanceof ClassCodec<?> inner
              && visited.add(inner.type())
              && mayName(inner, word, visited);
    }
    return found;
  }

  void load() {
    file.content.requireNoStrayLine(word -> mayName(codec, word, new HashSet<>()));
    new IniReader(file.content, file.values, group)
        .read(
            codec,
            changes -> {
              SignalInternals.load(
                  () -> {
                    MetaInternals.update(codec, object, changes);
                    if (watch != null) { // Before the signals, which would save what was loaded.
                      last = flatten().entries();
                    }
                  });
              return null;
            });
  }

  /** Makes an edit of what has changed since the last call. */
  void noteChanges() {
    IniWriter now = flatten();
    if (!now.entries().equals(last)) {
      file.edit(new IniChange(last, now));
      last = now.entries();
      isAhead = true;
    }
  }

  private void save() {
    synchronized (file) {
      try {
        noteChanges();
        if (isAhead) {
          file.save();
          isAhead = false;
        }
      } catch (Failure e) {
        throw e.toException(file.path);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void close() {
    Connection open;
    synchronized (file) {
      open = watch;
      watch = null;
      file.bound.remove(this);
    }
    if (open != null) {
      open.close();
      save();
    }
  }
}

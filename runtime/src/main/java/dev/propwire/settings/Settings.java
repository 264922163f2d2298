package dev.propwire.settings;

import dev.propwire.SerializationException;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.ini.IniFile;
import dev.propwire.internal.ini.IniReader;
import dev.propwire.internal.stream.UserTypes;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.signal.Connection;
import dev.propwire.variant.Variant;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An INI file as QSettings keeps it, with keys such as {@code window/size}.
 *
 * <p>Saving reads the file again, changes only the keys that were changed here, and replaces it
 * atomically. So comments, order and the changes of other programs stay, and a crash leaves the old
 * file or the new. It holds the lock that QSettings takes, so Java and Qt programs can share a
 * file. An instance is thread-safe.
 */
public final class Settings {
  private final SettingsFile file;

  /** What stands before each key: nothing, or a group and a slash. */
  private final String prefix;

  private Settings(SettingsFile file, String prefix) {
    this.file = file;
    this.prefix = prefix;
  }

  /**
   * Reads a file. A missing one is an empty one, and is created by the first save.
   *
   * @throws SerializationException if it is not an INI file
   */
  public static Settings open(Path file) throws IOException {
    return new Settings(new SettingsFile(file, UserTypes.NONE), "");
  }

  /** Reads a file whose {@code @Variant(...)} values may hold these user types. */
  public static Settings open(Path file, TypeRegistry types) throws IOException {
    return new Settings(new SettingsFile(file, new UserTypes(MetaInternals.codecsOf(types))), "");
  }

  /**
   * Reads the file that QSettings uses for {@code IniFormat} and {@code UserScope}: {@code
   * organization/application.ini} in {@code %APPDATA%} on Windows, and elsewhere in {@code
   * $XDG_CONFIG_HOME} or {@code ~/.config}. For an empty application it is {@code
   * organization.ini}.
   */
  public static Settings user(String organization, String application) throws IOException {
    if (organization.isEmpty()) {
      throw new IllegalArgumentException("Settings need the name of an organization");
    }
    boolean isWindows = File.separatorChar == '\\';
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    String folder = System.getenv().getOrDefault(isWindows ? "APPDATA" : "XDG_CONFIG_HOME", "");
    Path base =
        Path.of(home)
            .resolve(!folder.isEmpty() ? folder : isWindows ? "AppData/Roaming" : ".config");
    return open(
        Path.of(
            base.toString(),
            organization + (application.isEmpty() ? "" : "/" + application) + ".ini"));
  }

  /**
   * Returns a view of a group, whose keys leave out the group's name. It shares its changes with
   * this instance, and {@link #save} and {@link #reload} act on the whole file.
   */
  public Settings group(String name) {
    return new Settings(file, fullKey(name) + "/");
  }

  private String fullKey(String key) {
    String normal = IniFile.normalize(key);
    if (normal.isEmpty()) {
      throw new IllegalArgumentException("A key needs a name, as in window/size");
    }
    return prefix + normal;
  }

  /** Returns all keys, in the order of the file. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    synchronized (file) {
      for (String key : file.content.keys()) {
        if (key.startsWith(prefix)) {
          keys.add(key.substring(prefix.length()));
        }
      }
    }
    return List.copyOf(keys);
  }

  /**
   * Returns a key's value, or {@link Variant#UNDEFINED} if there is none. As in Qt, a number or
   * boolean that this instance did not put comes back as text; {@link #get(String, Serializer)}
   * converts them.
   *
   * @throws SerializationException if the value is damaged, or of a type that is not mapped
   */
  public Variant get(String key) {
    String full = fullKey(key);
    synchronized (file) {
      Map.Entry<String, Variant> put = file.typed.get(full);
      try {
        return put != null && put.getKey().equals(file.content.textOf(full))
            ? Serializers.VARIANT.toVariant(put.getValue())
            : file.content.get(full, file.values);
      } catch (Failure e) {
        throw e.toException(file.path);
      }
    }
  }

  /**
   * Returns a key, or the group or array of that name, as a type; or null if there is none.
   *
   * @throws SerializationException if the value does not fit
   */
  public <T> @Nullable T get(String key, Serializer<T> serializer) {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    synchronized (file) {
      try {
        IniReader reader = new IniReader(file.content, file.values, fullKey(key));
        return reader.isEmpty()
            ? null
            : reader.read(codec, variant -> codec.fromVariant(variant, 0));
      } catch (Failure e) {
        throw Failure.inKey(e, prefix + key).toException(file.path);
      }
    }
  }

  /**
   * Sets a key, to a variant or to anything that {@link Variant#of(Object)} takes. {@link #save}
   * writes it.
   */
  public void put(String key, @Nullable Object value) {
    Variant variant = Serializers.VARIANT.toVariant(Variant.of(value));
    String full = fullKey(key);
    synchronized (file) {
      try {
        String text = file.values.encode(variant);
        file.edit(target -> target.set(full, text));
        file.typed.put(full, Map.entry(text.strip(), variant));
      } catch (Failure e) {
        throw e.toException(file.path);
      }
    }
  }

  /** Removes a key, and all keys under it. {@link #save} writes that. */
  public void remove(String key) {
    String full = fullKey(key);
    synchronized (file) {
      file.edit(target -> target.removeAll(full));
    }
  }

  /**
   * Writes the changes, if there are any, and takes in those of other programs. After a failure the
   * file is as it was, and the changes wait for the next save.
   *
   * @throws IOException also if another program holds the lock for a minute
   * @throws SerializationException if the file is no longer an INI file
   */
  public void save() throws IOException {
    synchronized (file) {
      file.save();
    }
  }

  /**
   * Reads the file again, and updates the bound objects on this thread. Changes that are not saved
   * yet stay, and so does a property whose key the file lacks.
   *
   * @throws SerializationException if the file does not fit an object; that one is unchanged then,
   *     and the others are updated
   */
  public void reload() throws IOException {
    synchronized (file) {
      file.content = file.read();
      Failure first = null;
      for (BoundObject bound : List.copyOf(file.bound)) {
        try {
          bound.noteChanges();
          bound.load();
        } catch (Failure e) {
          first = first != null ? first : e;
        }
      }
      if (first != null) {
        throw first.toException(file.path);
      }
    }
  }

  /**
   * Loads {@code object} from the file, as {@link MetaClass#update} would but keeping its bindings,
   * and saves after each change that {@link MetaClass#watch} sees, until the connection is closed.
   * A change is on disk when its setter, or its batch, returns; if that fails, the setter throws
   * {@link UncheckedIOException}. Closing saves what has changed without a signal, and can throw
   * the same.
   *
   * @throws SerializationException if the file does not fit the class; the object is unchanged then
   */
  public <T> Connection bind(MetaClass<T> metaClass, T object) {
    synchronized (file) {
      try {
        BoundObject bound =
            new BoundObject(
                file,
                IniFile.normalize(prefix),
                MetaInternals.codecOf(metaClass.serializer()),
                object);
        bound.start();
        return bound;
      } catch (Failure e) {
        throw e.toException(file.path);
      }
    }
  }
}

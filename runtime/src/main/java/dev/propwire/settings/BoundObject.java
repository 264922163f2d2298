package dev.propwire.settings;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.ini.IniFile;
import dev.propwire.internal.ini.IniReader;
import dev.propwire.internal.ini.IniValues;
import dev.propwire.internal.ini.IniWriter;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.meta.MetaInternals;
import dev.propwire.signal.SignalInternals;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** An object that is kept in a settings file, and its keys as they last were. */
final class BoundObject {
  private final IniValues values;
  private final ClassCodec<Object> codec;
  private final Object object;
  private Map<String, String> last;

  /** Loads the object from {@code file}. */
  BoundObject(IniValues values, Codec<?> declared, Object object, IniFile file) {
    this.values = values;
    this.codec = ((ClassCodec<?>) declared).hierarchy().memberFor(object);
    this.object = object;
    file.requireNoStrayLine();
    new IniReader(file, values, "")
        .read(
            codec,
            changes -> {
              SignalInternals.load(() -> MetaInternals.update(codec, object, changes));
              return null;
            });
    last = IniWriter.flatten(values, codec, object);
  }

  /** Returns the edit for what has changed since the last call, if anything has. */
  Optional<Consumer<IniFile>> takeChanges() {
    Map<String, String> before = last;
    Map<String, String> now = IniWriter.flatten(values, codec, object);
    last = now;
    return now.equals(before) ? Optional.empty() : Optional.of(file -> apply(file, before, now));
  }

  private static void apply(IniFile file, Map<String, String> before, Map<String, String> now) {
    Set<String> changedProperties = new HashSet<>();
    for (String key : before.keySet()) {
      if (!now.containsKey(key)) {
        file.remove(key);
        changedProperties.add(propertyOf(key));
      }
    }
    now.forEach(
        (key, value) -> {
          if (!value.equals(before.get(key))) {
            changedProperties.add(propertyOf(key));
          }
        });
    now.forEach(
        (key, value) -> {
          // A list or record is loaded whole, so a changed property also gets the keys that the
          // file lacks.
          if (!value.equals(before.get(key))
              || (changedProperties.contains(propertyOf(key)) && !file.keys().contains(key))) {
            for (int slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
              file.remove(
                  key.substring(
                      0, slash)); // The same value in another form, such as an empty list.
            }
            file.set(key, value);
          }
        });
  }

  private static String propertyOf(String key) {
    return key.contains("/") ? key.substring(0, key.indexOf('/')) : key;
  }

  /** Removes a key and the keys under it. */
  static void removeAll(IniFile file, String key) {
    List.copyOf(file.keys()).stream()
        .filter(other -> other.equals(key) || other.startsWith(key + "/"))
        .forEach(file::remove);
  }
}

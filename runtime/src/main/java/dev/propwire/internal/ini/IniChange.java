package dev.propwire.internal.ini;

import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Takes a file from one state of an object to the next, and leaves all other keys alone.
 *
 * <p>A group can also stand <em>whole</em> in one key: as a null, a map or a list. That key is the
 * group's name, or {@code @value} within the group. Any other value under a group's name is someone
 * else's.
 */
public final class IniChange implements Consumer<IniFile> {
  private final Map<String, String> before;
  private final Map<String, String> now;
  private final IniWriter writer;
  private final Set<String> groupsBefore;
  private final Set<String> groupsNow;

  public IniChange(Map<String, String> before, IniWriter writer) {
    this.before = before;
    this.now = writer.entries();
    this.writer = writer;
    groupsBefore = groupsOf(before);
    groupsNow = groupsOf(now);
  }

  /** Returns the groups around the keys, from the object's own inwards. */
  private Set<String> groupsOf(Map<String, String> entries) {
    Set<String> groups = new HashSet<>(Set.of(writer.root));
    for (String key : entries.keySet()) {
      for (int at = writer.root.length(); (at = key.indexOf('/', at + 1)) >= 0; ) {
        groups.add(key.substring(0, at));
      }
    }
    return groups;
  }

  /** Returns whether the file has an object whole only because of a slash in its keys. */
  public boolean migrates(IniFile file) {
    for (String group : groupsNow) {
      if (hasPaths(wholeOf(file, group))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPaths(Variant whole) {
    return whole instanceof VariantMap map && !IniWriter.areKeys(map.keySet());
  }

  @Override
  public void accept(IniFile file) {
    Set<String> changed = new HashSet<>();
    for (String key : before.keySet()) {
      if (!now.containsKey(key)) {
        file.remove(placeOf(file, key));
        changed.add(propertyOf(key));
      }
    }
    for (String key : now.keySet()) {
      if (!now.get(key).equals(before.get(key))) {
        changed.add(propertyOf(key));
      }
    }
    for (String group : groupsNow) {
      Variant whole = wholeOf(file, group);
      if (hasPaths(whole) && !group.equals(writer.root)) {
        changed.add(propertyOf(group));
      }
    }
    for (String group : groupsNow) {
      if (group.equals(writer.root) || changed.contains(propertyOf(group))) {
        dissolve(file, group, changed);
      }
    }
    for (String key : now.keySet()) {
      // A list or record is loaded whole, so a changed property also gets the keys that the file
      // lacks.
      if (!now.get(key).equals(before.get(key))
          || (changed.contains(propertyOf(key)) && file.line(key) == null)) {
        set(file, key);
      }
    }
  }

  private void set(IniFile file, String key) {
    String present = file.textOf(key);
    boolean isTaken =
        present != null
            && groupsBefore.contains(key)
            && !before.containsKey(key)
            && writer.values.decodeWhole(present).isUndefined();
    // A Qt program that keeps an enum as a number could not read its name.
    Map<String, String> form =
        present != null && present.matches("-?\\d+") && writer.numbers.containsKey(key)
            ? writer.numbers
            : now;
    file.set(
        isTaken ? IniWriter.join(key, IniWriter.ROOT) : placeOf(file, key),
        form.getOrDefault(key, ""));
  }

  /** Removes from a whole group what is about to have keys of its own. */
  private void dissolve(IniFile file, String group, Set<String> changed) {
    Variant whole = wholeOf(file, group);
    if (whole.isUndefined()) {
      return;
    }
    VariantMap rest = new VariantMap();
    if (whole instanceof VariantMap map) {
      for (String name : map.keySet()) {
        String key = IniWriter.join(group, IniFile.normalize(name));
        if (now.containsKey(key)
            || before.containsKey(key)
            || groupsNow.contains(key)
            || groupsBefore.contains(key)) {
          changed.add(propertyOf(key));
        } else {
          rest.put(name, map.at(name));
        }
      }
    }
    if (rest.isEmpty()) {
      file.remove(placeOf(file, group));
    } else if (!rest.equals(whole)) {
      file.set(placeOf(file, group), writer.values.encodeExactly(rest));
    }
  }

  private static String placeOf(IniFile file, String key) {
    String inner = IniWriter.join(key, IniWriter.ROOT);
    return key.isEmpty() || file.line(inner) != null ? inner : key;
  }

  /** Returns the whole form that the file has of a group and the object has not, or undefined. */
  private Variant wholeOf(IniFile file, String group) {
    String place = placeOf(file, group);
    String text = file.textOf(place);
    return text == null || now.containsKey(group) || now.containsKey(place)
        ? Variant.UNDEFINED
        : writer.values.decodeWhole(text);
  }

  private String propertyOf(String key) {
    int slash = key.indexOf('/', writer.root.length() + 1);
    return slash < 0 ? key : key.substring(0, slash);
  }
}

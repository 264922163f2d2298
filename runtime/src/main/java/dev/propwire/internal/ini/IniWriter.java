package dev.propwire.internal.ini;

import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.container.StoredValue;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Members;
import dev.propwire.internal.scalar.TextValues;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantMap;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Flattens a value into keys and escaped values: an object or map is a group, and a list of them an
 * array.
 */
public final class IniWriter {
  /** The key of a root that is no group. */
  static final String ROOT = "@value";

  final IniValues values;

  /** The group that holds the value, which is empty for a whole file. */
  final String root;

  /** The other form of each key that holds an enum. */
  final Map<String, String> numbers = new HashMap<>();

  private final Map<String, String> entries = new LinkedHashMap<>();

  private IniWriter(IniValues values, String root) {
    this.values = values;
    this.root = root;
  }

  public static IniWriter flatten(
      IniValues values, String root, Codec<?> codec, @Nullable Object value) {
    IniWriter writer = new IniWriter(values, root);
    if (codec instanceof VariantCodec
        && VariantCodec.wrap(value) instanceof VariantMap map
        && !VariantCodec.isQtValue(map)
        && areKeys(map.keySet())) {
      writer.settings(root, map, 0);
    } else {
      writer.write(root, codec, value, 0);
    }
    return writer;
  }

  /** Returns the escaped value of each key. */
  public Map<String, String> entries() {
    return entries;
  }

  public byte[] toBytes() {
    IniFile file = new IniFile();
    if (entries.isEmpty() || entries.keySet().stream().anyMatch(key -> !key.contains("/"))) {
      file.section(""); // First, as in Qt.
    }
    entries.forEach(file::set);
    return file.toBytes();
  }

  static String join(String path, Object key) {
    return path.isEmpty() ? key.toString() : path + "/" + key;
  }

  private void put(String path, String value) {
    entries.put(path.equals(root) ? join(root, ROOT) : path, value);
  }

  /** Returns whether each name can be one part of a key. */
  static boolean areKeys(Collection<String> names) {
    return names.stream()
        .allMatch(
            name ->
                !name.isEmpty()
                    && !name.equals(ROOT)
                    && !name.contains("/")
                    && !name.contains("\\"));
  }

  /**
   * Returns whether the keys of a class, taken as paths, lead to different places. If not, its
   * objects are stored whole.
   */
  static boolean hasGroupForm(ClassCodec<?> codec) {
    Keys keys = codec.keys();
    Key tag = keys.tag();
    Set<String> paths = new HashSet<>(tag == null ? Set.of() : Set.of(tag.name()));
    boolean distinct = areKeys(paths);
    for (int i = 0; i < keys.size(); i++) {
      String path = IniFile.normalize(keys.key(i).name());
      distinct &= paths.add(path) && !path.isEmpty() && !("/" + path).endsWith("/" + ROOT);
      for (int at = 0; (at = path.indexOf('/', at + 1)) >= 0; ) {
        int outer = keys.find(path.substring(0, at));
        distinct &= outer < 0 || leavesFree(codec.part(outer), path.substring(at + 1));
      }
    }
    return distinct;
  }

  /** Returns whether no value of a type has a key at or above {@code path} within its group. */
  private static boolean leavesFree(Codec<?> declared, String path) {
    Codec<?> codec = StoredValue.of(declared, null).codec();
    return codec.hasText()
        || (codec instanceof ClassCodec<?> inner
            && inner.keys().tag() == null
            && inner.keys().find(path) == Keys.UNKNOWN
            && inner.keys().find(path.split("/", -1)[0]) == Keys.UNKNOWN);
  }

  private int deeper(int depth) {
    if (depth >= values.limits().maxDepth()) {
      throw Failure.cyclic(depth);
    }
    return depth + 1;
  }

  /** Writes a variant map as the settings that it stands for. */
  private void settings(String path, VariantMap map, int depth) {
    int inner = deeper(depth);
    map.forEach(
        (key, value) -> {
          try {
            if (value instanceof VariantMap group
                && !VariantCodec.isQtValue(group)
                && !group.isEmpty()
                && areKeys(group.keySet())) {
              settings(join(path, key), group, inner);
            } else {
              put(join(path, key), values.encode(value));
            }
          } catch (Exception e) {
            throw Failure.inKey(e, key);
          }
        });
  }

  private void write(String path, Codec<?> declared, @Nullable Object given, int depth) {
    StoredValue stored = StoredValue.of(declared, given);
    Codec<?> codec = stored.codec();
    Object value = stored.value();
    if (codec instanceof VariantCodec || (value == null && codec instanceof SequenceCodec)) {
      put(path, values.encodeExactly(VariantCodec.wrap(value)));
    } else if (value == null || codec.hasText()) {
      put(path, values.encode(codec.typed().toVariant(value, 0)));
      String number = value == null ? null : TextValues.numberOf(codec, value);
      if (number != null) {
        numbers.put(path, number);
      }
    } else if (codec instanceof SequenceCodec sequence) {
      sequence(path, sequence, value, deeper(depth));
    } else {
      group(path, codec, value, deeper(depth));
    }
  }

  private void sequence(String path, SequenceCodec codec, Object value, int depth) {
    if (codec.element().hasText()) {
      put(
          path,
          values.encode(
              VariantInternals.withQtType(codec.toVariant(value, 0), QtTypes.STRING_LIST)));
      return;
    }
    int count = 0;
    for (Object item : SequenceCodec.itemsOf(value)) {
      try {
        write(join(path, ++count), codec.element(), item, depth);
      } catch (Exception e) {
        throw Failure.inIndex(e, count - 1L);
      }
    }
    put(join(path, "size"), String.valueOf(count));
  }

  private record Member(Codec<?> codec, @Nullable Object value) {}

  private static Map<String, Member> membersOf(Codec<?> codec, Object value) {
    Map<String, Member> members = new LinkedHashMap<>();
    if (codec instanceof MapCodec map) {
      ((Map<?, ?>) value)
          .forEach((key, item) -> members.put(map.textOf(key), new Member(map.value(), item)));
    } else {
      Members all = Members.withTag((ClassCodec<?>) codec, value, 0);
      while (all.next()) {
        try {
          members.put(all.key().name(), new Member(all.codec(), all.value()));
        } catch (Exception e) {
          throw all.failure(e);
        }
      }
    }
    return members;
  }

  private void group(String path, Codec<?> codec, Object value, int depth) {
    Map<String, Member> members = membersOf(codec, value);
    boolean isGroup =
        codec instanceof ClassCodec<?> declared
            ? hasGroupForm(declared.hierarchy().memberFor(value))
            : areKeys(members.keySet());
    if (!isGroup || (members.isEmpty() && !path.equals(root))) { // No group of keys can say this.
      put(path, values.encodeExactly(codec.typed().toVariant(value, 0)));
      return;
    }
    for (Map.Entry<String, Member> member : members.entrySet()) {
      try {
        write(
            join(path, IniFile.normalize(member.getKey())),
            member.getValue().codec,
            member.getValue().value,
            depth);
      } catch (Exception e) {
        throw Failure.inKey(e, member.getKey());
      }
    }
  }
}

package dev.propwire.internal.ini;

import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.container.StoredValue;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Members;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantMap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Flattens a value into keys and escaped values: an object or map is a group, and a list of them an
 * array.
 */
public final class IniWriter {
  /** The key of a root that is no group. */
  static final String ROOT = "@value";

  private final IniValues values;
  private final Map<String, String> entries = new LinkedHashMap<>();

  private IniWriter(IniValues values) {
    this.values = values;
  }

  public static Map<String, String> flatten(
      IniValues values, Codec<?> codec, @Nullable Object value) {
    IniWriter writer = new IniWriter(values);
    if (codec instanceof VariantCodec
        && VariantCodec.wrap(value) instanceof VariantMap map
        && areKeys(map.keySet())) {
      writer.settings("", map, 0);
    } else {
      writer.write("", codec, value, 0);
    }
    return writer.entries;
  }

  public static byte[] toBytes(Map<String, String> entries) {
    IniFile file = new IniFile();
    if (entries.isEmpty() || entries.keySet().stream().anyMatch(key -> !key.contains("/"))) {
      file.section(""); // First, as in Qt.
    }
    entries.forEach(file::set);
    return file.toBytes();
  }

  private static String join(String path, Object key) {
    return path.isEmpty() ? key.toString() : path + "/" + key;
  }

  private void put(String path, String value) {
    entries.put(path.isEmpty() ? ROOT : path, value);
  }

  /** Returns whether each name can be one part of a key. */
  private static boolean areKeys(Collection<String> names) {
    return names.stream()
        .allMatch(
            name ->
                !name.isEmpty()
                    && !name.equals(ROOT)
                    && !name.contains("/")
                    && !name.contains("\\"));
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
            if (value instanceof VariantMap group && !group.isEmpty() && areKeys(group.keySet())) {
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
    if ((members.isEmpty() && !path.isEmpty())
        || !areKeys(members.keySet())) { // No group of keys can say this.
      put(path, values.encodeExactly(codec.typed().toVariant(value, 0)));
      return;
    }
    for (Map.Entry<String, Member> member : members.entrySet()) {
      try {
        write(join(path, member.getKey()), member.getValue().codec, member.getValue().value, depth);
      } catch (Exception e) {
        throw Failure.inKey(e, member.getKey());
      }
    }
  }
}

package dev.propwire.internal.ini;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.ConvertedCodec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.container.StoredValue;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.PropertyReaders;
import dev.propwire.internal.scalar.StringCodec;
import dev.propwire.internal.scalar.TextValues;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the keys of a file into the variant that a type expects. Only the type can tell a list of
 * one from a string.
 */
public final class IniReader {
  /** A key, a group, or both. It stands where its value does, or else where it first appears. */
  private static final class Node {
    Map<String, Node> children = Map.of();
    @Nullable String value;
    int offset;
    int line = 1;
    int column = 1;

    Node at(IniLine place) {
      offset = place.offset;
      line = place.number;
      column = place.column;
      return this;
    }

    /** Returns what is at the end of a path with slashes, if anything is. */
    @Nullable Node find(String path) {
      Node node = this;
      for (String part : IniFile.normalize(path).split("/", -1)) {
        node = node == null ? null : node.children.get(part);
      }
      return node;
    }

    Node child(String name, IniLine place) {
      if (children.isEmpty()) {
        children = new LinkedHashMap<>(2);
      }
      return children.computeIfAbsent(name, unused -> new Node().at(place));
    }
  }

  /** A size costs a few bytes of input, so the items that arrays lack have a limit in all. */
  private int gapsLeft = 10_000;

  private final IniValues values;
  private Node root = new Node();

  private IniReader(IniValues values) {
    this.values = values;
  }

  /** Reads the group {@code path}, or the whole file if that is empty. */
  public IniReader(IniFile file, IniValues values, String path) {
    this(values);
    for (String key : file.keys()) {
      if (path.isEmpty() || key.equals(path) || key.startsWith(path + "/")) {
        add(key, Objects.requireNonNull(file.line(key)));
      }
    }
    for (String part : path.isEmpty() ? new String[0] : path.split("/", -1)) {
      root = root.children.getOrDefault(part, new Node());
    }
  }

  private void add(String key, IniLine line) {
    int maxDepth = values.limits().maxDepth();
    String[] parts = key.equals(IniWriter.ROOT) ? new String[0] : key.split("/", -1);
    if (parts.length - 1 > maxDepth) {
      throw line.locate(Failure.tooDeep(maxDepth));
    }
    Node node = root;
    for (String part : parts) {
      node = node.child(part, line);
    }
    node.at(line).value = line.value;
  }

  /** Reads a whole file as one value. */
  public static <T> @Nullable T read(ByteSource in, IniValues values, Codec<T> codec) {
    return scan(new IniScanner(in), values).read(codec, variant -> codec.fromVariant(variant, 0));
  }

  private static IniReader scan(IniScanner scanner, IniValues values) {
    if (scanner.isBlank()) {
      throw new Failure("needs INI keys, but the input is empty").at(0, 1, 1);
    }
    IniReader reader = new IniReader(values);
    for (IniLine line; (line = scanner.next()) != null; ) {
      line.requireNotStray();
      if (line.key != null && !line.key.isEmpty()) {
        reader.add(line.key, line);
      }
    }
    return reader;
  }

  /** Returns whether there is no key at all. */
  public boolean isEmpty() {
    return root.value == null && root.children.isEmpty();
  }

  /**
   * Hands {@code use} the variant for a type. A failure in either step gets the position of the key
   * at fault.
   */
  public <R> @Nullable R read(Codec<?> codec, Function<Variant, @Nullable R> use) {
    try {
      return use.apply(shape(codec, root, 0));
    } catch (Failure e) {
      Node node = root;
      for (Object step : e.steps()) {
        Node next =
            node.find(step instanceof Long index ? String.valueOf(index + 1) : step.toString());
        node = next != null ? next : node;
      }
      throw e.at(node.offset, node.line, node.column);
    }
  }

  private Variant shape(Codec<?> declared, Node node, int depth) {
    Codec<?> codec = StoredValue.of(declared, null).codec();
    boolean isTyped = !codec.hasText() && !(codec instanceof VariantCodec);
    Node inner = isTyped ? node.children.get(IniWriter.ROOT) : null;
    String value = inner != null ? inner.value : node.value;
    if (value != null
        && (node.children.isEmpty()
            || codec.hasText()
            || (codec instanceof SequenceCodec list
                && (list.element().hasText() || !node.children.containsKey("size"))))) {
      return leaf(codec, decode(value));
    } else if (depth >= values.limits().maxDepth()) {
      throw Failure.tooDeep(depth);
    } else if (codec instanceof SequenceCodec sequence) {
      return array(sequence, node, depth + 1);
    }
    Variant whole = isTyped && value != null ? values.decodeWhole(value) : Variant.UNDEFINED;
    return codec instanceof ClassCodec<?> type
        ? object(memberOf(type, node, whole), node, whole, depth + 1)
        : map(codec, node, whole, depth + 1);
  }

  private Variant decode(String value) {
    IniEscapes.requireKnownEscapes(value);
    return values.decode(value);
  }

  private Variant leaf(Codec<?> codec, Variant value) {
    if (codec instanceof ConvertedCodec<?, ?> converted) {
      return leaf(converted.stored(), value);
    } else if (codec instanceof SequenceCodec sequence && !value.isNull()) {
      boolean none =
          value.isUndefined()
              || (value.equals(Variant.of("")) && !TextValues.takesEmptyText(sequence.element()));
      VariantList items = new VariantList();
      for (Variant item :
          none
              ? new VariantList()
              : value instanceof VariantList list ? list : VariantList.of(value)) {
        items.add(leaf(sequence.element(), item));
      }
      return items;
    } else if (codec.hasText() && value instanceof VariantList) {
      throw new Failure(
          "has a comma, which makes it a list. Put text in double quotes, and write a number with a decimal point");
    } else if (codec.hasText() && !value.isUndefined()) {
      return TextValues.fromSetting(codec, value, values.limits());
    }
    return !value.isUndefined()
        ? value
        : codec == VariantCodec.VARIANT_LIST ? new VariantList() : Variant.NULL;
  }

  private Variant array(SequenceCodec codec, Node node, int depth) {
    Node size = node.children.get("size");
    Variant claimed =
        size == null || size.value == null ? Variant.UNDEFINED : values.decode(size.value);
    long count = claimed.toText("").matches("\\d{1,18}") ? Long.parseLong(claimed.toText("")) : -1;
    if (count < 0) {
      throw Failure.inKey(Conversions.mismatch("the number of items", claimed), "size");
    }
    VariantList items = new VariantList();
    for (long i = 0;
        i < count;
        i++) { // As in Qt, items beyond the size are left over from a longer array.
      Node item = node.children.get(String.valueOf(i + 1));
      try {
        if (item == null && (count - node.children.size() > gapsLeft || gapsLeft-- == 0)) {
          throw new Failure("is missing from an array of the size " + count);
        }
        items.add(item != null ? shape(codec.element(), item, depth) : gap(codec.element()));
      } catch (Failure e) {
        throw Failure.inIndex(e, i);
      }
    }
    return items;
  }

  /** Returns the item of an array that has no keys. */
  private static Variant gap(Codec<?> element) {
    Codec<?> codec = StoredValue.of(element, null).codec();
    return codec instanceof MapCodec
            || (codec instanceof ClassCodec<?> type && !type.hierarchy().hasSubtypes())
        ? new VariantMap()
        : codec instanceof SequenceCodec ? new VariantList() : Variant.NULL;
  }

  /** Takes {@code whole} from the key that has the group's own name: see {@link IniChange}. */
  private Variant object(ClassCodec<?> codec, Node node, Variant whole, int depth) {
    Keys keys = codec.keys();
    if (whole instanceof VariantMap && !IniWriter.hasGroupForm(codec)) {
      return whole;
    }
    Map<String, Node> members = new LinkedHashMap<>(node.children);
    for (int i = 0; i < keys.size(); i++) {
      for (String alias : keys.property(i).aliases()) {
        addPath(members, node, alias);
      }
      addPath(members, node, keys.key(i).name());
    }
    VariantMap map = whole instanceof VariantMap stored ? stored : new VariantMap();
    boolean isNull = whole.isNull();
    for (Map.Entry<String, Node> member : members.entrySet()) {
      String key = keyOf(codec, member.getKey());
      int index = keys.find(key);
      try {
        if (index == Keys.UNKNOWN
            || (index >= 0 && codec.readerOf(index) instanceof PropertyReaders.Skipped)) {
          // The value of an unknown key is not even decoded, but its name may be a near miss.
          map.put(key, Variant.NULL);
          continue;
        }
        Codec<?> part = index == Keys.TAG ? StringCodec.INSTANCE : codec.part(index);
        // A group that only shares the name of a string or a number is not its value.
        if (member.getValue().value != null
            || !TextValues.isPlain(StoredValue.of(part, null).codec())) {
          map.put(key, shape(part, member.getValue(), depth));
          isNull = false;
        }
      } catch (Failure e) {
        throw Failure.inKey(e, member.getKey());
      }
    }
    return isNull ? Variant.NULL : map;
  }

  private static void addPath(Map<String, Node> members, Node group, String key) {
    Node member = key.contains("/") || key.contains("\\") ? group.find(key) : null;
    if (member != null) {
      members.put(key, member);
    }
  }

  private Variant map(Codec<?> codec, Node node, Variant whole, int depth) {
    if (whole.isNull() && node.children.keySet().equals(Set.of(IniWriter.ROOT))) {
      return whole;
    }
    VariantMap map = whole instanceof VariantMap stored ? stored : new VariantMap();
    for (Map.Entry<String, Node> child : node.children.entrySet()) {
      String key = child.getKey();
      String value = child.getValue().value;
      try {
        if (codec instanceof MapCodec typed) {
          if (!key.equals(IniWriter.ROOT)) {
            map.put(key, shape(typed.value(), child.getValue(), depth));
          }
        } else if (value == null || child.getValue().children.isEmpty()) {
          map.put(key, shape(VariantCodec.VARIANT, child.getValue(), depth));
        } else { // A name that is both a key and a group.
          map.put(key, leaf(VariantCodec.VARIANT, decode(value)));
          map.put(key + "/", shape(VariantCodec.VARIANT, child.getValue(), depth));
        }
      } catch (Failure e) {
        throw Failure.inKey(e, key);
      }
    }
    // Converting a variant would apply the default limits to the keys.
    boolean ownLimit = values.limits().maxNumberLength() != Limits.DEFAULT.maxNumberLength();
    return ownLimit && codec instanceof MapCodec typed
        ? typed.withKeysRead(map, depth - 1, values.limits())
        : map;
  }

  private ClassCodec<?> memberOf(ClassCodec<?> declared, Node node, Variant whole) {
    Key key = declared.keys().tag();
    if (key == null) {
      return declared;
    }
    Node tag = node.children.get(key.name());
    Variant name =
        tag != null && tag.value != null ? values.decode(tag.value) : whole.toMap().at(key.name());
    ClassCodec<?> member = declared.hierarchy().find(name.toText(""));
    return member != null ? member : declared; // Conversion reports a bad tag.
  }

  /** Qt saves a group named general with a capital. */
  private static String keyOf(ClassCodec<?> object, String name) {
    return name.equals("General")
            && object.keys().find(name) == Keys.UNKNOWN
            && object.keys().find("general") >= 0
        ? "general"
        : name;
  }
}

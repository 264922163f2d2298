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

    Node child(String name, IniLine place) {
      if (children.isEmpty()) {
        children = new LinkedHashMap<>(2);
      }
      return children.computeIfAbsent(name, unused -> new Node().at(place));
    }
  }

  private final IniValues values;
  private Node root = new Node();

  private IniReader(IniValues values) {
    this.values = values;
  }

  /** Reads the group {@code path}, or the whole file if that is empty. */
  public IniReader(IniFile file, IniValues values, String path) {
    this(values);
    for (String key : file.keys()) {
      if (path.isEmpty() || key.startsWith(path)) {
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
        node =
            node.children.getOrDefault(
                step instanceof Long index ? String.valueOf(index + 1) : step.toString(), node);
      }
      throw e.at(node.offset, node.line, node.column);
    }
  }

  private Variant shape(Codec<?> declared, Node node, int depth) {
    Codec<?> codec = StoredValue.of(declared, null).codec();
    if (node.value != null
        && (node.children.isEmpty() || codec.hasText() || codec instanceof SequenceCodec)) {
      return leaf(codec, decode(node.value));
    } else if (depth >= values.limits().maxDepth()) {
      throw Failure.tooDeep(depth);
    }
    return codec instanceof SequenceCodec sequence
        ? array(sequence, node, depth + 1)
        : group(codec, node, depth + 1);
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
    } else if (codec.hasText() && value.kind() == Variant.Kind.TEXT) {
      return TextValues.toVariant(codec, value.toText(""), values.limits());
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
        if (item == null) {
          throw new Failure("is missing from an array of the size " + count);
        }
        items.add(shape(codec.element(), item, depth));
      } catch (Failure e) {
        throw Failure.inIndex(e, i);
      }
    }
    return items;
  }

  private Variant group(Codec<?> codec, Node node, int depth) {
    ClassCodec<?> object =
        codec instanceof ClassCodec<?> declared ? memberOf(declared, node) : null;
    VariantMap map = new VariantMap();
    for (Map.Entry<String, Node> child : node.children.entrySet()) {
      String key = object == null ? child.getKey() : keyOf(object, child.getKey());
      int index = object == null ? Keys.UNKNOWN : object.keys().find(key);
      String value = child.getValue().value;
      try {
        if (object != null) {
          // The value of an unknown key is not even decoded, but its name may be a near miss.
          map.put(
              key,
              index == Keys.UNKNOWN
                      || (index >= 0 && object.readerOf(index) instanceof PropertyReaders.Skipped)
                  ? Variant.NULL
                  : shape(
                      index == Keys.TAG ? StringCodec.INSTANCE : object.part(index),
                      child.getValue(),
                      depth));
        } else if (codec instanceof MapCodec
            || value == null
            || child.getValue().children.isEmpty()) {
          map.put(
              child.getKey(),
              shape(
                  codec instanceof MapCodec typed ? typed.value() : VariantCodec.VARIANT,
                  child.getValue(),
                  depth));
        } else { // A name that is both a key and a group.
          map.put(child.getKey(), leaf(VariantCodec.VARIANT, decode(value)));
          map.put(child.getKey() + "/", shape(VariantCodec.VARIANT, child.getValue(), depth));
        }
      } catch (Failure e) {
        throw Failure.inKey(e, child.getKey());
      }
    }
    // Converting a variant would apply the default limits to the keys.
    boolean ownLimit = values.limits().maxNumberLength() != Limits.DEFAULT.maxNumberLength();
    return ownLimit && codec instanceof MapCodec typed
        ? typed.withKeysRead(map, depth - 1, values.limits())
        : map;
  }

  private ClassCodec<?> memberOf(ClassCodec<?> declared, Node node) {
    Key key = declared.keys().tag();
    Node tag = key == null ? null : node.children.get(key.name());
    ClassCodec<?> member =
        tag == null || tag.value == null
            ? null
            : declared.hierarchy().find(values.decode(tag.value).toText(""));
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

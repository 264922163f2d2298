package dev.propwire.internal.container;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.qt.QtCount;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantMap;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map. Keyed formats and variants hold its keys as text; streams hold them as what they are. */
public final class MapCodec extends Codec<Map<?, ?>> {
  private final Class<?> type;
  private final Codec<Object> key;
  private final Codec<Object> value;

  private final QtCount qtCount;

  public MapCodec(Class<?> type, Codec<?> key, Codec<?> value) {
    this(type, key, value, QtCount.NATURAL);
  }

  private MapCodec(Class<?> type, Codec<?> key, Codec<?> value, QtCount qtCount) {
    this.qtCount = qtCount;
    this.type = type;
    this.key = key.typed();
    this.value = value.typed();
  }

  public Class<?> type() {
    return type;
  }

  /** Returns a codec that reads the entries into a list, as they come. */
  MapCodec unsorted() {
    return new MapCodec(EntryList.class, key, value, qtCount);
  }

  public Codec<Object> key() {
    return key;
  }

  public Codec<Object> value() {
    return value;
  }

  @Override
  public String name() {
    return type.getSimpleName() + "<" + key.name() + "," + value.name() + ">";
  }

  private Map<@Nullable Object, @Nullable Object> newMap() {
    return type == EntryList.class
        ? new EntryList()
        : Objects.requireNonNull(Containers.newMap(type, key));
  }

  /** Returns {@code key}, which a document cannot hold if it is null. */
  public static <K> K requireKey(@Nullable K key) {
    if (key == null) {
      throw new Failure("has a null key, which this format cannot hold");
    }
    return key;
  }

  public Filler newFiller() {
    return new Filler();
  }

  /** A map that is being read. */
  public final class Filler {
    private final Map<@Nullable Object, @Nullable Object> map = newMap();
    private final CollisionLimit guard = new CollisionLimit(map, key);

    private Filler() {}

    /** Adds an entry. Sorted and concurrent maps refuse some nulls, which is the input's fault. */
    public void put(@Nullable Object entryKey, @Nullable Object entryValue) {
      try {
        guard.put(map, entryKey, entryValue);
      } catch (NullPointerException e) {
        if (entryKey != null && entryValue != null) {
          throw e;
        }
        String what = entryKey == null ? "has a null key" : "is null";
        throw new Failure(what + ", which this " + type.getSimpleName() + " cannot hold");
      }
    }

    public Map<?, ?> result() {
      return map;
    }
  }

  /** Returns the text of a key. */
  public String textOf(@Nullable Object entryKey) {
    return key.toText(requireKey(entryKey));
  }

  @Override
  public void write(KeyedWriter out, @Nullable Map<?, ?> map) {
    if (map == null) {
      out.writeNull();
      return;
    }
    List<Map.Entry<String, @Nullable Object>> entries = new ArrayList<>(map.size());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      entries.add(new AbstractMap.SimpleEntry<>(textOf(entry.getKey()), entry.getValue()));
    }
    if (out.sortsKeys()) {
      entries.sort(Map.Entry.comparingByKey());
    }
    out.beginObject(entries.size());
    for (Map.Entry<String, @Nullable Object> entry : entries) {
      try {
        value.write(out.key(entry.getKey()), entry.getValue());
      } catch (Exception e) {
        throw Failure.inKey(e, entry.getKey());
      }
    }
    out.endObject();
  }

  @Override
  public @Nullable Map<?, ?> read(KeyedReader in) {
    if (in.takeNull()) {
      return null;
    }
    Filler map = new Filler();
    for (String name = in.firstName(); name != null; name = in.nextName()) {
      try {
        map.put(key.fromText(name, in.limits), value.read(in));
      } catch (Exception e) {
        throw Failure.inKey(e, name);
      }
    }
    return map.result();
  }

  @Override
  public void write(StreamWriter out, @Nullable Map<?, ?> map) {
    if (map == null) {
      out.writeNullCollection();
      return;
    }
    int size = map.size();
    qtCount.begin(out, size);
    int count = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      try {
        key.write(out, entry.getKey());
        value.write(out, entry.getValue());
      } catch (Exception e) {
        throw Failure.inKey(e, entry.getKey());
      }
      count++;
    }
    ByteSink.checkSize(size, count);
    out.leave();
  }

  @Override
  public @Nullable Map<?, ?> read(StreamReader in) {
    int size = qtCount.begin(in);
    if (size == StreamReader.NULL_COLLECTION) {
      return null;
    }
    Filler map = new Filler();
    for (int i = 0; i < size; i++) {
      Object entryKey = key.read(in);
      try {
        map.put(entryKey, value.read(in));
      } catch (Exception e) {
        throw Failure.inKey(e, entryKey);
      }
    }
    in.leave();
    return map.result();
  }

  @Override
  public Variant toVariant(@Nullable Map<?, ?> map, int depth) {
    if (map == null) {
      return Variant.NULL;
    }
    int inner = deeper(depth);
    VariantMap result = new VariantMap();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String name = textOf(entry.getKey());
      try {
        result.put(name, value.toVariant(entry.getValue(), inner));
      } catch (Exception e) {
        throw Failure.inKey(e, name);
      }
    }
    return result;
  }

  @Override
  public @Nullable Map<?, ?> fromVariant(Variant variant, int depth) {
    return VariantInternals.userCodec(variant) == this
        ? (Map<?, ?>) variant.toJava()
        : fromVariant(variant, depth, Limits.DEFAULT);
  }

  /**
   * Returns a variant that holds the finished map, whose keys were read within the limits of their
   * input.
   */
  public Variant withKeysRead(VariantMap entries, int depth, Limits limits) {
    return VariantInternals.userValue(
        Objects.requireNonNull(fromVariant(entries, depth, limits)), name(), this);
  }

  private @Nullable Map<?, ?> fromVariant(Variant variant, int depth, Limits limits) {
    if (Conversions.isAbsent(variant)) {
      return null;
    } else if (!(variant instanceof VariantMap)) {
      throw Conversions.mismatch("an object", variant);
    }
    int inner = deeper(depth);
    Filler map = new Filler();
    for (Map.Entry<String, Variant> entry : variant.toMap().entrySet()) {
      try {
        map.put(key.fromText(entry.getKey(), limits), value.fromVariant(entry.getValue(), inner));
      } catch (Exception e) {
        throw Failure.inKey(e, entry.getKey());
      }
    }
    return map.result();
  }

  @Override
  public Map<?, ?> parseDefault(String text) {
    return newMap();
  }

  @Override
  public void describe(Shape shape) {
    shape.add("Map", key, value);
  }

  @Override
  public Codec<Map<?, ?>> streamedAs(String streamType, String count, int length) {
    return new MapCodec(type, key, value.streamedAs(streamType), QtCount.of(count, length));
  }

  @Override
  public boolean accepts(Object other) {
    return type.isInstance(other)
        && other instanceof Map<?, ?> map
        && Containers.acceptsAll(key, map.keySet())
        && Containers.acceptsAll(value, map.values());
  }
}

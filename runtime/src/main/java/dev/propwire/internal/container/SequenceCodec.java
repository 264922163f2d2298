package dev.propwire.internal.container;

import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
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
import dev.propwire.variant.VariantList;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A collection or an array. */
public final class SequenceCodec extends Codec<Object> {
  private final Class<?> type;
  private final Codec<Object> element;

  private final QtCount count;

  /** Whether Qt streams hold this {@code boolean[]} as a QBitArray. */
  private final boolean asBits;

  public SequenceCodec(Class<?> type, Codec<?> element) {
    this(type, element, QtCount.NATURAL, false);
  }

  private SequenceCodec(Class<?> type, Codec<?> element, QtCount count, boolean asBits) {
    this.count = count;
    this.asBits = asBits;
    this.type = type;
    this.element = element.typed();
  }

  /** Returns a codec with the same layout that reads into another kind of collection. */
  SequenceCodec withType(Class<?> other) {
    return new SequenceCodec(other, element, count, false);
  }

  public Class<?> type() {
    return type;
  }

  public Codec<Object> element() {
    return element;
  }

  @Override
  public String name() {
    return type.isArray()
        ? element.name() + "[]"
        : type.getSimpleName() + "<" + element.name() + ">";
  }

  /** Returns the items of a collection or an array. */
  public static Collection<?> itemsOf(Object sequence) {
    if (sequence instanceof Collection<?> collection) {
      return collection;
    } else if (sequence instanceof Object[] array) {
      return Arrays.asList(array);
    }
    List<Object> items = new ArrayList<>();
    for (int i = 0, length = Array.getLength(sequence); i < length; i++) {
      items.add(Array.get(sequence, i));
    }
    return items;
  }

  /** Returns a value of this type that holds {@code items}, which it may keep. */
  @SuppressWarnings("JdkObsolete") // LinkedList is the one queue that holds null.
  public Object build(List<@Nullable Object> items) {
    if (type.isInstance(items)) {
      return items;
    } else if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), items.size());
      for (int i = 0; i < items.size(); i++) {
        Array.set(array, i, items.get(i));
      }
      return array;
    } else if (type.isAssignableFrom(LinkedList.class) && items.contains(null)) {
      return new LinkedList<>(items);
    }
    Collection<@Nullable Object> collection =
        Objects.requireNonNull(Containers.newCollection(type, element));
    try {
      if (collection instanceof Set<@Nullable Object> set) {
        addAll(set, items);
      } else {
        collection.addAll(items);
      }
    } catch (NullPointerException e) {
      throw items.contains(null)
          ? new Failure("has a null item, which a " + type.getSimpleName() + " cannot hold")
          : e;
    }
    return collection;
  }

  private void addAll(Set<@Nullable Object> set, List<@Nullable Object> items) {
    CollisionLimit guard = new CollisionLimit(set, element);
    for (int i = 0; i < items.size(); i++) {
      try {
        guard.add(set, items.get(i));
      } catch (Failure e) {
        throw Failure.inIndex(e, i);
      }
    }
  }

  @Override
  public void write(KeyedWriter out, @Nullable Object value) {
    if (value == null) {
      out.writeNull();
      return;
    }
    Collection<?> items = itemsOf(value);
    int size = items.size();
    out.beginArray(size);
    int index = 0;
    for (Object item : items) {
      try {
        element.write(out.item(), item);
      } catch (Exception e) {
        throw Failure.inIndex(e, index);
      }
      index++;
    }
    ByteSink.checkSize(size, index);
    out.endArray();
  }

  @Override
  public @Nullable Object read(KeyedReader in) {
    if (in.takeNull()) {
      return null;
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (boolean more = in.beginArray() != 0; more; more = in.nextItem()) {
      try {
        items.add(element.read(in));
      } catch (Exception e) {
        throw Failure.inIndex(e, items.size());
      }
    }
    return build(items);
  }

  @Override
  public void write(StreamWriter out, @Nullable Object value) {
    if (value == null) {
      out.writeNullCollection();
      return;
    } else if (asBits && out.qt != null) {
      count.writeBits(out, out.qt, (boolean[]) value);
      return;
    }
    Collection<?> items = itemsOf(value);
    int size = items.size();
    count.begin(out, size);
    int index = 0;
    for (Object item : items) {
      try {
        element.write(out, item);
      } catch (Exception e) {
        throw Failure.inIndex(e, index);
      }
      index++;
    }
    ByteSink.checkSize(size, index);
    out.leave();
  }

  @Override
  public @Nullable Object read(StreamReader in) {
    if (asBits && in.qt != null) {
      return count.readBits(in, in.qt);
    }
    int size = count.begin(in);
    if (size == StreamReader.NULL_COLLECTION) {
      return null;
    }
    List<@Nullable Object> items = new ArrayList<>(ByteSource.capacityFor(size));
    while (items.size() < size) {
      try {
        items.add(element.read(in));
      } catch (Exception e) {
        throw Failure.inIndex(e, items.size());
      }
    }
    in.leave();
    return build(items);
  }

  @Override
  public Variant toVariant(@Nullable Object value, int depth) {
    if (value == null) {
      return Variant.NULL;
    }
    int inner = deeper(depth);
    VariantList list = new VariantList();
    for (Object item : itemsOf(value)) {
      try {
        list.add(element.toVariant(item, inner));
      } catch (Exception e) {
        throw Failure.inIndex(e, list.size());
      }
    }
    return list;
  }

  @Override
  public @Nullable Object fromVariant(Variant variant, int depth) {
    if (Conversions.isAbsent(variant)) {
      return null;
    } else if (!(variant instanceof VariantList)) {
      throw Conversions.mismatch("an array", variant);
    }
    int inner = deeper(depth);
    List<@Nullable Object> items = new ArrayList<>();
    for (Variant item : variant.toList()) {
      try {
        items.add(element.fromVariant(item, inner));
      } catch (Exception e) {
        throw Failure.inIndex(e, items.size());
      }
    }
    return build(items);
  }

  @Override
  public Object parseDefault(String text) {
    return build(new ArrayList<>());
  }

  @Override
  public void describe(Shape shape) {
    shape.add(Set.class.isAssignableFrom(type) ? "Set" : "List", element);
  }

  @Override
  public Codec<Object> streamedAs(String streamType, String countType, int length) {
    boolean bits = type == boolean[].class && streamType.equals("BITS");
    return new SequenceCodec(
        type, bits ? element : element.streamedAs(streamType), QtCount.of(countType, length), bits);
  }

  @Override
  public boolean accepts(Object value) {
    return type.isInstance(value) && Containers.acceptsAll(element, itemsOf(value));
  }
}

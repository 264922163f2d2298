package dev.propwire.variant;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * A mutable map from strings to variants, and itself a variant: Qt's QVariantMap and QJsonObject.
 * It keeps its keys in the order of their first insertion, and stays fast when their hash codes
 * collide. It is not safe to change while another thread uses it.
 *
 * <p>It refuses to store Java's null, as a key or a value, with a {@link NullPointerException};
 * store {@link Variant#NULL}, or use {@link #set}.
 */
public final class VariantMap extends AbstractMap<String, Variant> implements Variant {
  private static final String[] NO_KEYS = {};
  private static final int FIRST_CAPACITY = 8;
  private static final int MAX_UNINDEXED = 16;

  // Parallel. Only a map with an index can have gaps between its entries.
  private String[] keys = NO_KEYS;
  private Variant[] values = VariantList.NO_VARIANTS;
  private int size;
  private @Nullable KeyIndex index;

  /** Has bit (hash mod 64) set for each key, so that most new keys need no linear search. */
  private long hashBits;

  private int modCount;
  int qtType;

  /** Creates an empty map. */
  public VariantMap() {}

  /**
   * Creates an empty map with room for {@code capacity} entries.
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public VariantMap(int capacity) {
    if (VariantList.checkCapacity(capacity) > 0) {
      keys = new String[capacity];
      values = new Variant[capacity];
    }
  }

  /**
   * Returns a new map of these entries, with keys and values taken as by {@link
   * Variant#of(Object)}. So values that are variants already are shared, not copied.
   */
  public static VariantMap copyOf(Map<?, ?> entries) {
    return (VariantMap) JavaValues.copy(Objects.requireNonNull(entries));
  }

  /** Puts a value, taken as by {@link Variant#of(Object)}, and returns this map. */
  public VariantMap set(String key, @Nullable Object value) {
    put(key, Variant.of(value));
    return this;
  }

  /**
   * Returns the key at a position in insertion order. It takes constant time, or logarithmic time
   * in a large map from which keys were removed.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position < size()}
   */
  public String keyAt(int position) {
    return keys[slotAt(position)];
  }

  /**
   * Returns the value of {@link #keyAt keyAt(position)}, at the same cost.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position < size()}
   */
  public Variant valueAt(int position) {
    return values[slotAt(position)];
  }

  @Override
  public Kind kind() {
    return Kind.MAP;
  }

  @Override
  public Variant at(String key) {
    int slot = find(key);
    return slot < 0 ? UNDEFINED : values[slot];
  }

  @Override
  public VariantMap toMap() {
    return this;
  }

  @Override
  public Object toJava() {
    return Trees.toJava(this);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return find(key) >= 0;
  }

  @Override
  public @Nullable Variant get(@Nullable Object key) {
    int slot = find(key);
    return slot < 0 ? null : values[slot];
  }

  @Override
  public @Nullable Variant put(String key, Variant value) {
    VariantList.checkNotNull(value);
    int slot = find(Objects.requireNonNull(key, "A key cannot be null"));
    if (slot < 0) {
      append(key, value);
      return null;
    }
    Variant previous = values[slot];
    values[slot] = value;
    return previous;
  }

  @Override
  public @Nullable Variant remove(@Nullable Object key) {
    int slot = find(key);
    if (slot < 0) {
      return null;
    }
    Variant previous = values[slot];
    size--;
    modCount++;
    if (index == null) {
      System.arraycopy(keys, slot + 1, keys, slot, size - slot);
      System.arraycopy(values, slot + 1, values, slot, size - slot);
      clearSlot(size);
    } else {
      index.remove(slot);
      clearSlot(slot);
      if (index.gaps() > size) {
        reallocate();
      }
    }
    return previous;
  }

  @Override
  public void clear() {
    keys = NO_KEYS;
    values = VariantList.NO_VARIANTS;
    size = 0;
    index = null;
    hashBits = 0;
    modCount++;
  }

  @Override
  public Set<String> keySet() {
    return new Keys();
  }

  @Override
  public Collection<Variant> values() {
    return new Values();
  }

  @Override
  public Set<Map.Entry<String, Variant>> entrySet() {
    return new Entries();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return Trees.equal(this, other);
  }

  @Override
  public int hashCode() {
    return Trees.hash(this);
  }

  @Override
  public String toString() {
    return Trees.print(this);
  }

  private int slotAt(int position) {
    Objects.checkIndex(position, size);
    return index == null ? position : index.slotAt(position);
  }

  private int find(@Nullable Object key) {
    if (!(key instanceof String text)) {
      return -1;
    }
    if (index != null) {
      return index.find(text);
    }
    int hash = text.hashCode();
    if ((hashBits & (1L << hash)) != 0) {
      for (int slot = 0; slot < size; slot++) {
        if (keys[slot].hashCode() == hash && keys[slot].equals(text)) {
          return slot;
        }
      }
    }
    return -1;
  }

  private void append(String key, Variant value) {
    int slot = index == null ? size : size + index.gaps();
    if (slot == keys.length) {
      reallocate();
      slot = size;
    }
    keys[slot] = key;
    values[slot] = value;
    hashBits |= 1L << key.hashCode();
    size++;
    modCount++;
    if (index != null) {
      index.add(slot);
    } else if (size > MAX_UNINDEXED) {
      index = new KeyIndex(keys, size);
    }
  }

  /** Moves the entries, without gaps, to arrays with room for as many again. */
  private void reallocate() {
    int capacity = Math.max(FIRST_CAPACITY, Math.multiplyExact(size, 2));
    String[] newKeys = new String[capacity];
    Variant[] newValues = new Variant[capacity];
    for (int from = 0, to = 0; to < size; from++) {
      if (keys[from] != null) {
        newKeys[to] = keys[from];
        newValues[to++] = values[from];
      }
    }
    keys = newKeys;
    values = newValues;
    index = size > MAX_UNINDEXED ? new KeyIndex(newKeys, size) : null;
  }

  private void clearSlot(int slot) {
    keys[slot] = null;
    values[slot] = null;
  }

  /** Walks by position, which, unlike a slot, survives the closing of gaps. */
  private abstract class Cursor<T> implements Iterator<T> {
    private int position;
    private boolean removable;
    private int expectedModCount = modCount;

    abstract T elementIn(int slot);

    @Override
    public boolean hasNext() {
      return position != size;
    }

    @Override
    public T next() {
      checkUnchanged();
      if (position == size) {
        throw new NoSuchElementException();
      }
      removable = true;
      return elementIn(slotAt(position++));
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException("remove() must follow next()");
      }
      checkUnchanged();
      VariantMap.this.remove(keyAt(--position));
      removable = false;
      expectedModCount = modCount;
    }

    private void checkUnchanged() {
      if (modCount != expectedModCount) {
        throw new ConcurrentModificationException();
      }
    }
  }

  private abstract class View<T> extends AbstractSet<T> {
    @Override
    public int size() {
      return size;
    }

    @Override
    public void clear() {
      VariantMap.this.clear();
    }

    @Override
    public Spliterator<T> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
    }
  }

  private final class Keys extends View<String> {
    @Override
    public Iterator<String> iterator() {
      return new Cursor<>() {
        @Override
        String elementIn(int slot) {
          return keys[slot];
        }
      };
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return containsKey(key);
    }

    @Override
    public boolean remove(@Nullable Object key) {
      return VariantMap.this.remove(key) != null;
    }
  }

  /** Unlike the inherited view, its streams keep the order. */
  private final class Values extends AbstractCollection<Variant> {
    @Override
    public Iterator<Variant> iterator() {
      return new Cursor<>() {
        @Override
        Variant elementIn(int slot) {
          return values[slot];
        }
      };
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Spliterator<Variant> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED);
    }
  }

  private final class Entries extends View<Map.Entry<String, Variant>> {
    @Override
    public Iterator<Map.Entry<String, Variant>> iterator() {
      return new Cursor<>() {
        @Override
        Map.Entry<String, Variant> elementIn(int slot) {
          return new WritingEntry(keys[slot], values[slot]);
        }
      };
    }

    @Override
    public boolean contains(@Nullable Object other) {
      if (!(other instanceof Map.Entry<?, ?> entry)) {
        return false;
      }
      Variant value = get(entry.getKey());
      return value != null && value.equals(entry.getValue());
    }

    @Override
    public boolean remove(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && VariantMap.this.remove(entry.getKey(), entry.getValue());
    }
  }

  @SuppressWarnings("serial") // Serializable only by inheritance; its map is not.
  private final class WritingEntry extends SimpleEntry<String, Variant> {
    WritingEntry(String key, Variant value) {
      super(key, value);
    }

    @Override
    public Variant setValue(Variant value) {
      replace(getKey(), VariantList.checkNotNull(value));
      return super.setValue(value);
    }
  }
}

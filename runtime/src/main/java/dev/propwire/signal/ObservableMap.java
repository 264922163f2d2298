package dev.propwire.signal;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A map in insertion order, like a {@link LinkedHashMap}, that signals its changes. Reading it in a
 * binding makes it a dependency, and in a {@code @Notify} property a change in place also emits the
 * property's signal.
 *
 * <p>Each call that changes it signals once, also through a view, an iterator or an entry. Storing
 * an equal value signals nothing. It belongs to one thread at a time.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class ObservableMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  final CollectionCell cell = new CollectionCell("an ObservableMap");
  private final LinkedHashMap<K, V> entries;

  /** What the call under way has changed so far, if it may change several entries. */
  private @Nullable Change<K, V> gathering;

  /**
   * One change. A key only in {@code added} was inserted, one only in {@code removed} was removed,
   * and one in both had its value replaced.
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public record Change<K extends @Nullable Object, V extends @Nullable Object>(
      Map<K, V> removed, Map<K, V> added) {}

  /** Creates an empty map. */
  public ObservableMap() {
    entries = new LinkedHashMap<>();
  }

  /** Creates an empty map with this initial capacity. */
  public ObservableMap(int capacity) {
    entries = new LinkedHashMap<>(capacity);
  }

  /** Creates a map with a copy of {@code entries}. */
  public ObservableMap(Map<? extends K, ? extends V> entries) {
    this.entries = new LinkedHashMap<>(entries);
  }

  /** Returns the signal that tells each change. A batch defers them, but does not merge them. */
  @SuppressWarnings("unchecked") // The cell sends only these.
  public Signal<Change<K, V>> changed() {
    return (Signal<Change<K, V>>) (Signal<?>) cell;
  }

  private Map<K, V> read() {
    cell.read();
    return entries;
  }

  @Override
  public int size() {
    return read().size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return read().containsKey(key);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return read().get(key);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal value is still another object.
  public @Nullable V put(K key, V value) {
    cell.changing();
    int size = entries.size();
    V previous = entries.put(key, value);
    boolean inserted = entries.size() > size;
    if (inserted || !PropertyValues.same(previous, value)) {
      note(
          inserted ? Collections.emptyMap() : Collections.singletonMap(key, previous),
          Collections.singletonMap(key, value));
    } else if (previous != value) {
      cell.replacedByEqual(
          List.of(
              new Change<>(
                  Collections.singletonMap(key, previous), Collections.singletonMap(key, value))),
          PropertyValues.replacesLiveObjects(previous, value));
    }
    return previous;
  }

  @Override
  @SuppressWarnings("unchecked") // It equals a key of the map.
  public @Nullable V remove(@Nullable Object key) {
    cell.changing();
    int size = entries.size();
    V previous = entries.remove(key);
    if (entries.size() < size) {
      note(Collections.singletonMap((K) key, previous), Collections.emptyMap());
    }
    return previous;
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> more) {
    gather(() -> super.putAll(more));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    gather(() -> super.replaceAll(function));
  }

  @Override
  public void clear() {
    entrySet().removeIf(entry -> true);
  }

  private void note(Map<K, V> removed, Map<K, V> added) {
    if (gathering == null) {
      cell.changed(this, new Change<>(removed, added));
    } else {
      gathering.removed.putAll(removed);
      gathering.added.putAll(added);
    }
  }

  /**
   * Runs changes that each touch an entry at most once, and signals them as one. Returns whether
   * there were any.
   */
  private boolean gather(Runnable changes) {
    Change<K, V> outer = gathering;
    Change<K, V> all = new Change<>(new LinkedHashMap<>(), new LinkedHashMap<>());
    gathering = all;
    try {
      changes.run();
    } finally {
      gathering = outer;
      if (!all.removed.isEmpty() || !all.added.isEmpty()) {
        note(Collections.unmodifiableMap(all.removed), Collections.unmodifiableMap(all.added));
      }
    }
    return !all.removed.isEmpty();
  }

  @Override
  public Set<K> keySet() {
    return new SetView<>(Map.Entry::getKey, true);
  }

  @Override
  public Collection<V> values() {
    return new View<>(Map.Entry::getValue);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new SetView<>(LiveEntry::new, false);
  }

  private final class LiveEntry extends SimpleEntry<K, V> {
    private static final long serialVersionUID = 1;

    LiveEntry(Map.Entry<K, V> entry) {
      super(entry);
    }

    @Override
    public V setValue(V value) {
      if (entries.containsKey(getKey())) {
        put(getKey(), value);
      }
      return super.setValue(value);
    }
  }

  private class View<T extends @Nullable Object> extends AbstractCollection<T> {
    private final Function<Map.Entry<K, V>, T> part;

    View(Function<Map.Entry<K, V>, T> part) {
      this.part = part;
    }

    @Override
    public int size() {
      return read().size();
    }

    @Override
    public Iterator<T> iterator() {
      Iterator<Map.Entry<K, V>> all = read().entrySet().iterator();
      return new Iterator<>() {
        private Map.@Nullable Entry<K, V> last;

        @Override
        public boolean hasNext() {
          return all.hasNext();
        }

        @Override
        public T next() {
          last = all.next();
          return part.apply(last);
        }

        @Override
        public void remove() {
          cell.changing();
          all.remove();
          Map.Entry<K, V> removed = Objects.requireNonNull(last);
          note(
              Collections.singletonMap(removed.getKey(), removed.getValue()),
              Collections.emptyMap());
        }
      };
    }

    @Override
    public boolean removeIf(Predicate<? super T> filter) {
      return gather(() -> super.removeIf(filter));
    }

    @Override
    public boolean removeAll(Collection<?> items) {
      return gather(() -> super.removeAll(items));
    }

    @Override
    public boolean retainAll(Collection<?> items) {
      return gather(() -> super.retainAll(items));
    }

    @Override
    public void clear() {
      ObservableMap.this.clear();
    }
  }

  private final class SetView<T extends @Nullable Object> extends View<T> implements Set<T> {
    private final boolean ofKeys;

    SetView(Function<Map.Entry<K, V>, T> part, boolean ofKeys) {
      super(part);
      this.ofKeys = ofKeys;
    }

    private Set<?> plain() {
      return ofKeys ? read().keySet() : read().entrySet();
    }

    @Override
    public boolean contains(@Nullable Object item) {
      return plain().contains(item);
    }

    @Override
    public boolean remove(@Nullable Object item) {
      boolean present = contains(item);
      if (present) {
        ObservableMap.this.remove(
            !ofKeys && item instanceof Map.Entry<?, ?> entry ? entry.getKey() : item);
      }
      return present;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return plain().equals(other);
    }

    @Override
    public int hashCode() {
      return plain().hashCode();
    }
  }
}

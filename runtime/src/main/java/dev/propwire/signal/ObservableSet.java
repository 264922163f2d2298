package dev.propwire.signal;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A set in insertion order, like a {@link LinkedHashSet}, that signals its changes. Reading it in a
 * binding makes it a dependency, and in a {@code @Notify} property a change in place also emits the
 * property's signal.
 *
 * <p>Each call that changes it signals once, also through an iterator. It belongs to one thread at
 * a time.
 *
 * @param <E> the type of the elements
 */
public final class ObservableSet<E extends @Nullable Object> extends AbstractSet<E> {
  final CollectionCell cell = new CollectionCell("an ObservableSet");

  /** Each element under itself, so that a removal can tell the very object that was in the set. */
  private final Map<E, E> elements = new LinkedHashMap<>();

  /**
   * One change: the elements {@code removed} have left, and those {@code added} have come.
   *
   * @param <E> the type of the elements
   */
  public record Change<E extends @Nullable Object>(Set<E> removed, Set<E> added) {}

  /** Creates an empty set. */
  public ObservableSet() {}

  /** Creates a set with a copy of {@code elements}. */
  public ObservableSet(Collection<? extends E> elements) {
    elements.forEach(element -> this.elements.putIfAbsent(element, element));
  }

  /** Returns the signal that tells each change. A batch defers them, but does not merge them. */
  @SuppressWarnings("unchecked") // The cell sends only these.
  public Signal<Change<E>> changed() {
    return (Signal<Change<E>>) (Signal<?>) cell;
  }

  private Set<E> read() {
    cell.read();
    return elements.keySet();
  }

  @Override
  public int size() {
    return read().size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return read().contains(element);
  }

  @Override
  public boolean add(E element) {
    return addAll(Collections.singleton(element));
  }

  @Override
  public boolean addAll(Collection<? extends E> more) {
    cell.changing();
    Set<E> added = new LinkedHashSet<>(more);
    added.removeIf(elements::containsKey);
    added.forEach(element -> elements.put(element, element));
    return announce(Set.of(), added);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return removeAll(Collections.singleton(element));
  }

  @Override
  public boolean removeAll(Collection<?> gone) {
    cell.changing();
    Set<E> removed = new LinkedHashSet<>();
    for (Object element : gone.toArray()) {
      if (elements.containsKey(element)) {
        removed.add(elements.remove(element));
      }
    }
    return announce(removed, Set.of());
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return removeAll(elements.keySet().stream().filter(filter).toList());
  }

  @Override
  public boolean retainAll(Collection<?> kept) {
    Objects.requireNonNull(kept, "kept");
    return removeIf(element -> !kept.contains(element));
  }

  @Override
  public void clear() {
    removeAll(elements.keySet());
  }

  private boolean announce(Set<E> removed, Set<E> added) {
    if (removed.isEmpty() && added.isEmpty()) {
      return false;
    }
    cell.changed(
        this,
        new Change<>(Collections.unmodifiableSet(removed), Collections.unmodifiableSet(added)));
    return true;
  }

  @Override
  public Iterator<E> iterator() {
    Iterator<E> all = read().iterator();
    return new Iterator<>() {
      private Set<E> last = Set.of();

      @Override
      public boolean hasNext() {
        return all.hasNext();
      }

      @Override
      public E next() {
        E element = all.next();
        last = Collections.singleton(element);
        return element;
      }

      @Override
      public void remove() {
        cell.changing();
        all.remove();
        announce(last, Set.of());
      }
    };
  }
}

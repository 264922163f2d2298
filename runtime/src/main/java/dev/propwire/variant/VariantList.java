package dev.propwire.variant;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A mutable list of variants, and itself a variant: Qt's QVariantList and QJsonArray. It performs
 * like an {@link ArrayList}, and like one is not safe to change while another thread uses it.
 *
 * <p>It refuses Java's null with a {@link NullPointerException}; store {@link Variant#NULL}.
 */
public final class VariantList extends AbstractList<Variant> implements Variant, RandomAccess {
  static final Variant[] NO_VARIANTS = {};
  private static final int FIRST_CAPACITY = 4;

  private Variant[] elements;
  private int size;
  int qtType;

  /** Creates an empty list. */
  public VariantList() {
    elements = NO_VARIANTS;
  }

  /**
   * Creates an empty list with room for {@code capacity} elements.
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public VariantList(int capacity) {
    elements = checkCapacity(capacity) == 0 ? NO_VARIANTS : new Variant[capacity];
  }

  /** Returns a new list of these values, each taken as by {@link Variant#of(Object)}. */
  public static VariantList of(@Nullable Object... values) {
    return copyOf(Arrays.asList(values));
  }

  /**
   * Returns a new list of the collection's elements, each taken as by {@link Variant#of(Object)}.
   * So elements that are variants already are shared, not copied.
   */
  public static VariantList copyOf(Collection<?> values) {
    return (VariantList) JavaValues.copy(Objects.requireNonNull(values));
  }

  @Override
  public Kind kind() {
    return Kind.LIST;
  }

  @Override
  public Variant at(int index) {
    return index >= 0 && index < size ? elements[index] : UNDEFINED;
  }

  @Override
  public VariantList toList() {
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
  public Variant get(int index) {
    return elements[Objects.checkIndex(index, size)];
  }

  @Override
  public Variant set(int index, Variant element) {
    Variant previous = get(index);
    elements[index] = checkNotNull(element);
    return previous;
  }

  @Override
  public boolean add(Variant element) {
    checkNotNull(element);
    if (size == elements.length) {
      grow(1);
    }
    elements[size++] = element;
    modCount++;
    return true;
  }

  @Override
  public void add(int index, Variant element) {
    checkNotNull(element);
    makeRoom(index, 1);
    elements[index] = element;
  }

  @Override
  public boolean addAll(Collection<? extends Variant> added) {
    return addAll(size, added);
  }

  @Override
  public boolean addAll(int index, Collection<? extends Variant> added) {
    Variant[] snapshot = added.toArray(NO_VARIANTS);
    for (Variant element : snapshot) {
      checkNotNull(element);
    }
    makeRoom(index, snapshot.length);
    System.arraycopy(snapshot, 0, elements, index, snapshot.length);
    return snapshot.length > 0;
  }

  @Override
  public Variant remove(int index) {
    Variant previous = get(index);
    removeRange(index, index + 1);
    return previous;
  }

  @Override
  public boolean removeAll(Collection<?> removed) {
    return removeIf(removed::contains);
  }

  @Override
  public boolean retainAll(Collection<?> retained) {
    return removeIf(Predicate.not(retained::contains));
  }

  @Override
  public boolean removeIf(Predicate<? super Variant> filter) {
    Objects.requireNonNull(filter);
    // Nothing moves until the filter has seen everything, as it may read this list or throw.
    Variant[] kept = new Variant[size];
    int count = 0;
    for (Variant element : this) {
      if (!filter.test(element)) {
        kept[count++] = element;
      }
    }
    if (count == size) {
      return false;
    }
    elements = kept;
    size = count;
    modCount++;
    return true;
  }

  @Override
  protected void removeRange(int from, int to) {
    System.arraycopy(elements, to, elements, from, size - to);
    int newSize = size - (to - from);
    Arrays.fill(elements, newSize, size, null);
    size = newSize;
    modCount++;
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

  static int checkCapacity(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException("The capacity is negative: " + capacity);
    }
    return capacity;
  }

  static Variant checkNotNull(Variant variant) {
    return Objects.requireNonNull(variant, "Store Variant.NULL instead of null");
  }

  private void makeRoom(int index, int count) {
    Objects.checkIndex(index, size + 1);
    if (count > elements.length - size) {
      grow(count);
    }
    System.arraycopy(elements, index, elements, index + count, size - index);
    size += count;
    modCount++;
  }

  private void grow(int count) {
    int capacity = Math.addExact(size, count);
    // Not Arrays.copyOf, which reflects until the top compiler tier gets to it.
    Variant[] grown = new Variant[Math.max(capacity, size + (size >> 1) + FIRST_CAPACITY)];
    System.arraycopy(elements, 0, grown, 0, size);
    elements = grown;
  }
}

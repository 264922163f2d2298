package dev.propwire.internal;

import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list whose entries know their index. Finding, inserting and removing one takes logarithmic
 * time, wherever it is. It is a treap: a search tree by position that random priorities keep
 * balanced.
 */
public final class RankTree<T extends @Nullable Object> {
  /** One place in the list, which follows its value while others come and go. */
  public static final class Entry<T extends @Nullable Object> {
    private final T value;
    private final int priority = ThreadLocalRandom.current().nextInt();
    private @Nullable Entry<T> parent;
    private @Nullable Entry<T> left;
    private @Nullable Entry<T> right;
    private int size = 1;

    private Entry(T value) {
      this.value = value;
    }

    public T value() {
      return value;
    }

    /** Returns the index of this entry, which must still be in its list. */
    public int index() {
      int index = sizeOf(left);
      for (Entry<T> at = this; at.parent != null; at = at.parent) {
        index += at == at.parent.right ? sizeOf(at.parent.left) + 1 : 0;
      }
      return index;
    }
  }

  private @Nullable Entry<T> root;

  /** Creates an empty list. */
  public RankTree() {}

  private static int sizeOf(@Nullable Entry<?> entry) {
    return entry == null ? 0 : entry.size;
  }

  public int size() {
    return sizeOf(root);
  }

  public Entry<T> get(int index) {
    int rest = Objects.checkIndex(index, size());
    Entry<T> at = Objects.requireNonNull(root);
    for (int before; (before = sizeOf(at.left)) != rest; ) {
      at = Objects.requireNonNull(rest < before ? at.left : at.right);
      rest -= rest < before ? 0 : before + 1;
    }
    return at;
  }

  /** Returns how many values pass {@code test}, given that those come before all that do not. */
  public int countWhile(Predicate<? super T> test) {
    int count = 0;
    for (Entry<T> at = root; at != null; ) {
      if (test.test(at.value)) {
        count += sizeOf(at.left) + 1;
        at = at.right;
      } else {
        at = at.left;
      }
    }
    return count;
  }

  public Entry<T> insert(int index, T value) {
    int rest = Objects.checkIndex(index, size() + 1);
    Entry<T> entry = new Entry<>(value);
    boolean toLeft = false;
    for (Entry<T> at = root; at != null; at = toLeft ? at.left : at.right) {
      at.size++;
      toLeft = rest <= sizeOf(at.left);
      rest -= toLeft ? 0 : sizeOf(at.left) + 1;
      entry.parent = at;
    }
    link(entry.parent, toLeft, entry);
    while (entry.parent != null && entry.priority > entry.parent.priority) {
      lift(entry);
    }
    return entry;
  }

  public void remove(Entry<T> entry) {
    while (entry.left != null && entry.right != null) {
      lift(entry.left.priority > entry.right.priority ? entry.left : entry.right);
    }
    replace(entry, entry.left != null ? entry.left : entry.right);
    for (Entry<T> above = entry.parent; above != null; above = above.parent) {
      above.size--;
    }
    entry.parent = null;
    entry.left = null;
    entry.right = null;
  }

  /** Rotates an entry above its parent, which keeps the order. */
  private void lift(Entry<T> entry) {
    Entry<T> parent = Objects.requireNonNull(entry.parent);
    boolean wasLeft = parent.left == entry;
    replace(parent, entry);
    link(parent, wasLeft, wasLeft ? entry.right : entry.left);
    link(entry, !wasLeft, parent);
    entry.size = parent.size;
    parent.size = sizeOf(parent.left) + 1 + sizeOf(parent.right);
  }

  private void replace(Entry<T> old, @Nullable Entry<T> next) {
    link(old.parent, old.parent != null && old.parent.left == old, next);
  }

  private void link(@Nullable Entry<T> parent, boolean toLeft, @Nullable Entry<T> child) {
    if (parent == null) {
      root = child;
    } else if (toLeft) {
      parent.left = child;
    } else {
      parent.right = child;
    }
    if (child != null) {
      child.parent = parent;
    }
  }
}

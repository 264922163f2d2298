package dev.propwire.internal.container;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a sorted map as they were read, while it is not known which of its keys count as
 * equal.
 */
final class EntryList extends AbstractMap<@Nullable Object, @Nullable Object> {
  private final List<Entry<@Nullable Object, @Nullable Object>> entries = new ArrayList<>();

  @Override
  public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
    entries.add(new SimpleImmutableEntry<>(key, value));
    return null;
  }

  @Override
  public Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<@Nullable Object, @Nullable Object>> iterator() {
        return entries.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}

package dev.propwire.internal.keyed;

import dev.propwire.internal.Failure;
import dev.propwire.internal.NameTable;
import dev.propwire.internal.text.Utf8;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one class: its properties, the stored ones first, and its subtype tag if it has one.
 * Immutable.
 */
public final class Keys {
  /** What {@link #find} gives for a key that the class does not know. */
  public static final int UNKNOWN = NameTable.ABSENT;

  /** What {@link #find} gives for the key of the subtype tag. */
  public static final int TAG = -2;

  private final String typeName;
  private final @Nullable Key tag;
  private final PropertyInfo[] properties;
  private final Key[] stored;
  private final NameTable table;
  private final long required;

  /** The {@link #looseHash} of each key, alias and tag. */
  private final int[] looseHashes;

  private volatile int @Nullable [] sortedOrder;

  /**
   * Describes a class.
   *
   * @param typeName the name of the class, which is also the value of its tag
   */
  public Keys(String typeName, @Nullable Key tag, PropertyInfo... properties) {
    this.typeName = typeName;
    this.tag = tag;
    this.properties = properties;
    int count = 0;
    int names = 1;
    while (count < properties.length && !properties[count].is(PropertyInfo.TRANSIENT)) {
      names += 1 + properties[count++].aliases().size();
    }
    stored = new Key[count];
    table = new NameTable(names);
    looseHashes = new int[names];
    long requiredBits = 0;
    for (int i = 0; i < count; i++) {
      stored[i] = properties[i].key();
      add(stored[i].name(), i, --names);
      for (String alias : properties[i].aliases()) {
        add(alias, i, --names);
      }
      requiredBits |= i < Long.SIZE && properties[i].is(PropertyInfo.REQUIRED) ? 1L << i : 0;
    }
    required = requiredBits;
    if (tag != null) {
      add(tag.name(), TAG, 0);
    }
  }

  /** Joins the parts of a property list that is too long for one method. */
  public static PropertyInfo[] concat(PropertyInfo[]... parts) {
    List<PropertyInfo> all = new ArrayList<>();
    for (PropertyInfo[] part : parts) {
      Collections.addAll(all, part);
    }
    return all.toArray(new PropertyInfo[0]);
  }

  private void add(String name, int index, int position) {
    table.put(name, index);
    byte[] bytes = Utf8.encode(loose(name));
    looseHashes[position] = looseHash(bytes, 0, bytes.length);
  }

  public String typeName() {
    return typeName;
  }

  public @Nullable Key tag() {
    return tag;
  }

  /** Returns the number of stored properties. */
  public int size() {
    return stored.length;
  }

  /** Returns the number of properties, stored or not. */
  public int propertyCount() {
    return properties.length;
  }

  public PropertyInfo property(int index) {
    return properties[index];
  }

  public Key key(int index) {
    return stored[index];
  }

  /** Returns the indexes of the stored properties, in the order of their keys. */
  public int[] sortedOrder() {
    int[] order = sortedOrder;
    if (order == null) {
      order =
          IntStream.range(0, stored.length)
              .boxed()
              .sorted(Comparator.comparing(i -> stored[i].name()))
              .mapToInt(i -> i)
              .toArray();
      sortedOrder = order;
    }
    return order;
  }

  /** Returns a bit for each required property among the first 64. */
  long required() {
    return required;
  }

  /**
   * Returns the index of the stored property with this key or alias, {@link #TAG} or {@link
   * #UNKNOWN}.
   */
  public int find(String key) {
    return table.find(key);
  }

  public int find(byte[] utf8, int from, int to) {
    return table.find(utf8, from, to);
  }

  /**
   * Returns {@code e} as a failure in the property at {@code index}; at a negative one, in the
   * object itself.
   */
  public Failure failure(Exception e, int index) {
    return index < 0 ? Failure.of(e) : Failure.inKey(e, properties[index].key().name());
  }

  /** Fails for the first required property that the input did not have. */
  public void checkRequired(IntPredicate present) {
    for (int i = 0; i < stored.length; i++) {
      if (properties[i].is(PropertyInfo.REQUIRED) && !present.test(i)) {
        throw failure(new Failure("is required, but the key is missing"), i);
      }
    }
  }

  /** Fails unless the value of the tag names this class. */
  public void checkTag(Variant value) {
    if (value.kind() != Variant.Kind.TEXT || !value.toText("").equals(typeName)) {
      throw wrongTag(VariantInternals.describe(value));
    }
  }

  /** Returns the failure for a tag that names another type than this one. */
  public Failure wrongTag(String found) {
    return Failure.inKey(
        Failure.mismatch("the tag " + Failure.quote(typeName), found),
        Objects.requireNonNull(tag).name());
  }

  /**
   * Returns the failure for an unknown key that stands where the property at {@code index}, or the
   * {@link #TAG}, is missing.
   */
  public Failure nearMiss(String found, int index, boolean canIgnore) {
    String wanted = index == TAG ? Objects.requireNonNull(tag).name() : stored[index].name();
    return new Failure(
        "has the key "
            + Failure.quote(found)
            + " but not "
            + Failure.quote(wanted)
            + ". Correct the key"
            + (index == TAG
                ? ""
                : canIgnore
                    ? ", add it as an alias, or read with ignoreUnknownKeys()"
                    : ", or add it as an alias"));
  }

  /** Returns false if the ASCII key in the range is surely no near miss, which is cheap to tell. */
  boolean mayBeNearMiss(byte[] ascii, int from, int to) {
    int hash = looseHash(ascii, from, to);
    boolean found = false;
    for (int known : looseHashes) {
      found |= known == hash;
    }
    return found;
  }

  /**
   * Returns the first property from {@code fromIndex} on whose key or alias differs from {@code
   * key} only in letter case, outer spaces, or an inner underscore or hyphen; or {@link #UNKNOWN}.
   */
  public int findNearMiss(String key, int fromIndex) {
    String loose = loose(key);
    byte[] bytes = Utf8.encode(loose);
    if (!mayBeNearMiss(bytes, 0, bytes.length)) {
      return UNKNOWN;
    }
    for (int i = fromIndex; i < stored.length; i++) {
      boolean near = loose.equals(loose(stored[i].name()));
      for (String alias : properties[i].aliases()) {
        near |= loose.equals(loose(alias));
      }
      if (near) {
        return i;
      }
    }
    return UNKNOWN;
  }

  /** Returns whether an unknown key is a near miss of the tag's. */
  public boolean isNearTag(String key) {
    return tag != null && loose(key).equals(loose(tag.name()));
  }

  private static String loose(String key) {
    int from = 0;
    int to = key.length();
    while (from < to && isSpace(key.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(key.charAt(to - 1))) {
      to--;
    }
    StringBuilder loose = new StringBuilder();
    for (int i = from; i < to; i++) {
      char c = key.charAt(i);
      if ((c != '_' && c != '-') || i == from || i == to - 1) {
        loose.append(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return loose.toString();
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  /** Returns a hash that is equal for two ASCII keys with equal loose forms. */
  private static int looseHash(byte[] bytes, int from, int to) {
    int hash = 1;
    for (int i = from; i < to; i++) {
      byte c = bytes[i];
      if (c > ' ' && c != '_' && c != '-') {
        hash = hash * 31 + (c | 0x20);
      }
    }
    return hash;
  }
}

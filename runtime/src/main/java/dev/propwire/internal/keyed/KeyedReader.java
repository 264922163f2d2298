package dev.propwire.internal.keyed;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.KeyCache;
import dev.propwire.internal.NameTable;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a format with keys. A subclass knows the syntax; this class holds the rules for unknown,
 * repeated, missing and near-miss keys, and for subtype tags. Generated code calls the final
 * subclasses directly.
 */
public abstract class KeyedReader extends ByteSource {
  /** What {@link #firstKey} and {@link #nextKey} give at the end of an object. */
  public static final int END = -1;

  /** What {@link #takeName} gives for a key that it left for {@link #readName}. */
  protected static final int NOT_TAKEN = -3;

  /** A skipped value shorter than this is cheaper to skip again than to remember. */
  private static final int MIN_REMEMBERED_SKIP = 256;

  private static final int FIRST_VARIANTS = 4;

  private final int options;

  /** Whether every key must pass through {@link #resolve}, as repeats matter. */
  protected final boolean tracksKeys;

  private @Nullable OpenObjects openObjects;
  private boolean findingTag;
  private @Nullable Map<Long, Long> skippedEnds;
  private long skippedUpTo;

  protected KeyedReader(Limits limits, int options) {
    super(limits);
    this.options = options;
    this.tracksKeys = (options & (Options.STRICT | Options.LENIENT)) != 0;
  }

  /** Returns whether any of the given {@link Options} is on. */
  public final boolean has(int anyOf) {
    return (options & anyOf) != 0;
  }

  public final boolean isStrict() {
    return has(Options.STRICT);
  }

  /** Moves to the next value, and returns its offset. */
  public abstract long valueOffset();

  /** Returns whether the next value is an array. */
  public abstract boolean atArray();

  /** Takes the next value if it is null. */
  public abstract boolean takeNull();

  public abstract boolean readBoolean();

  public abstract int readInt();

  public abstract long readLong();

  public abstract float readFloat();

  public abstract double readDouble();

  public abstract @Nullable String readString();

  public final @Nullable Boolean readBoxedBoolean() {
    return takeNull() ? null : readBoolean();
  }

  public final @Nullable Integer readBoxedInt() {
    return takeNull() ? null : readInt();
  }

  public final @Nullable Long readBoxedLong() {
    return takeNull() ? null : readLong();
  }

  public final @Nullable Double readBoxedDouble() {
    return takeNull() ? null : readDouble();
  }

  /**
   * Takes the next value if it is a string in {@code names}, and returns its number; else {@link
   * NameTable#ABSENT}.
   */
  public abstract int takeString(NameTable names);

  /**
   * Reads a value that is to be converted, keeping all its digits. An array or object is not read:
   * an empty one comes back, for the error message.
   */
  public abstract Variant readScalar();

  public abstract Variant readVariant();

  public abstract int @Nullable [] readIntArray();

  public abstract long @Nullable [] readLongArray();

  public abstract double @Nullable [] readDoubleArray();

  public abstract void skipValue();

  /**
   * Enters an array. Returns 0 if it was empty and is over, else a capacity for collecting its
   * items.
   */
  public abstract int beginArray();

  /** Returns whether another item follows; if not, the array is over. */
  public abstract boolean nextItem();

  /** Enters an object. Returns whether it has a key; if not, it is over. */
  protected abstract boolean beginObject();

  /** Returns whether another key follows; if not, the object is over. */
  protected abstract boolean nextMember();

  /** Leaves an object before its end, ahead of a rewind. */
  protected void abandonObject() {
    depth--;
  }

  protected abstract String readName();

  /**
   * Takes the key if {@link #classify} can place its bytes, and returns that; else {@link
   * #NOT_TAKEN}.
   */
  protected abstract int takeName(Keys keys);

  /**
   * Enters an object, and takes keys up to the first that is a property's. Returns its index, or
   * {@link #END}.
   */
  public abstract int firstKey(Keys keys);

  /**
   * Does what {@link #firstKey(Keys)} does, and is quick if the key is {@code first}, the one at
   * index 0.
   */
  public abstract int firstKey(Keys keys, Key first);

  /** Takes {@code key} if exactly that comes next in the object. Never fails. */
  public abstract boolean takeKey(Key key);

  /** Takes keys up to the next that is a property's, most likely the one after {@code last}. */
  public abstract int nextKey(Keys keys, int last);

  /** Places the key in a range of {@link #buf}, which is ASCII without escapes. */
  protected final int classify(Keys keys, int from, int to) {
    int index = keys.find(buf, from, to);
    if (tracksKeys && !findingTag) {
      return index >= 0 && openObjects().add(depth, index) ? index : NOT_TAKEN;
    }
    if (index != Keys.UNKNOWN || has(Options.IGNORE_UNKNOWN_KEYS)) {
      return index;
    }
    return keys.mayBeNearMiss(buf, from, to) ? NOT_TAKEN : Keys.UNKNOWN;
  }

  /** Does the work of {@link #nextKey} for any key, standing before one. */
  protected final int resolve(Keys keys, boolean first) {
    if (first && tracksKeys) {
      openObjects().open(depth);
    }
    do {
      int index = takeName(keys);
      if (index == NOT_TAKEN) {
        index = resolveOdd(keys);
      }
      if (index >= 0) {
        return index;
      } else if (index == Keys.TAG) {
        checkTag(keys);
      } else {
        skipValue();
      }
    } while (nextMember());
    return END;
  }

  private int resolveOdd(Keys keys) {
    Failure position = position();
    String name = readName();
    int index = keys.find(name);
    if (index != Keys.UNKNOWN) {
      if (tracksKeys
          && !openObjects().add(depth, index == Keys.TAG ? keys.size() : index)
          && isStrict()) {
        throw repeated(name).at(position);
      }
      return index;
    }
    if (has(Options.IGNORE_UNKNOWN_KEYS)) {
      return Keys.UNKNOWN;
    }
    if (isStrict()) {
      throw new Failure("has the unknown key " + Failure.quote(name)).at(position);
    }
    int near = keys.findNearMiss(name, 0);
    if (near >= 0 && !has(Options.LENIENT)) {
      openObjects().nearMisses(depth).note(keys, name, true, failure -> failure.at(position));
      return Keys.UNKNOWN;
    }
    for (; near >= 0; near = keys.findNearMiss(name, near + 1)) {
      if (!openObjects().contains(depth, near)) {
        return near;
      }
    }
    return Keys.UNKNOWN;
  }

  /** Returns the current position, for an error that may come when this input is long gone. */
  private Failure position() {
    return fail("");
  }

  private static Failure repeated(String name) {
    return new Failure("repeats the key " + Failure.quote(name));
  }

  private void checkTag(Keys keys) {
    long start = valueOffset();
    Variant tag = readScalar();
    try {
      keys.checkTag(tag);
    } catch (Failure e) {
      throw locate(e, start);
    }
  }

  /** Checks an object that is over, given a bit for each property that it had. */
  public final void endObject(Keys keys, long seen) {
    if ((openObjects != null && openObjects.hasNearMisses()) || (keys.required() & ~seen) != 0) {
      IntPredicate present = index -> (seen >>> index & 1) != 0;
      checkNearMisses(present);
      keys.checkRequired(present);
    }
  }

  /** Checks the near misses of an object that is over, given the properties that it had. */
  public final void checkNearMisses(IntPredicate present) {
    if (openObjects != null) {
      openObjects.close(depth + 1, present);
    }
  }

  /** Enters a map, and returns its first key, or null if it is empty and over. */
  public final @Nullable String firstName() {
    return beginMap() ? readMapKey() : null;
  }

  private boolean beginMap() {
    boolean more = beginObject();
    if (more && isStrict()) {
      openObjects().open(depth);
    }
    return more;
  }

  /** Returns the next key of a map, or null if it is over. */
  public final @Nullable String nextName() {
    return nextMember() ? readMapKey() : null;
  }

  private String readMapKey() {
    if (!isStrict()) {
      return readName();
    }
    Failure position = position();
    String name = readName();
    if (!openObjects().add(depth, name)) {
      throw repeated(name).at(position);
    }
    return name;
  }

  protected String readVariantKey() {
    return readMapKey();
  }

  protected final VariantMap readVariantMap() {
    if (!beginMap()) {
      return new VariantMap();
    }
    String first = readVariantKey();
    KeyCache cache = scratch().keys();
    VariantMap map = new VariantMap(cache.likelySize(first));
    for (String name = first; ; name = readVariantKey()) {
      try {
        map.put(name, readVariant());
      } catch (Failure e) {
        throw Failure.inKey(e, name);
      }
      if (!nextMember()) {
        cache.noteSize(first, map.size());
        return map;
      }
    }
  }

  protected final VariantList readVariantList() {
    boolean more = beginArray() != 0;
    VariantList list = new VariantList(more ? FIRST_VARIANTS : 0);
    for (; more; more = nextItem()) {
      try {
        list.add(readVariant());
      } catch (Failure e) {
        throw Failure.inIndex(e, list.size());
      }
    }
    return list;
  }

  private OpenObjects openObjects() {
    if (openObjects == null) {
      openObjects = new OpenObjects();
    }
    return openObjects;
  }

  /**
   * Looks ahead in the next value, an object, for the tag that {@code keys} names. Returns the
   * tag's value, or {@link Variant#UNDEFINED}, and leaves the position where it was.
   */
  public final Variant findTag(Keys keys) {
    if (valueOffset() >= skippedUpTo) {
      skippedEnds = null;
    }

    pin();
    findingTag = true;
    Variant tag = Variant.UNDEFINED;
    String nearMiss = null;
    for (boolean more = beginObject(); more; more = nextMember()) {
      int index = takeName(keys);
      String name = index == NOT_TAKEN ? readName() : null;
      index = name == null ? index : keys.find(name);
      if (index == Keys.UNKNOWN
          && name != null
          && !has(Options.IGNORE_UNKNOWN_KEYS)
          && keys.isNearTag(name)) {
        nearMiss = name;
      }
      if (index == Keys.TAG || (nearMiss != null && has(Options.LENIENT))) {
        tag = readScalar();
        abandonObject();
        break;
      }
      skipMemberValue();
    }
    findingTag = false;
    skippedUpTo = Math.max(skippedUpTo, offset());
    rewind();

    if (tag.isUndefined() && nearMiss != null) {
      throw keys.nearMiss(nearMiss, Keys.TAG, true);
    }
    return tag;
  }

  /**
   * Skips the value of a key. A search for a late tag remembers where large values end, or else
   * each level of a nest of such objects would scan all the levels within it again.
   */
  protected final void skipMemberValue() {
    if (!findingTag) {
      skipValue();
      return;
    }
    long start = valueOffset();
    Long end = skippedEnds == null ? null : skippedEnds.get(start);
    if (end != null) {
      pos = indexOf(end);
      return;
    }
    skipValue();
    if (offset() - start >= MIN_REMEMBERED_SKIP) {
      if (skippedEnds == null) {
        skippedEnds = new HashMap<>();
      }
      skippedEnds.put(start, offset());
    }
  }

  /** Returns the failure for a next value that is not what is {@code wanted}. */
  public final Failure mismatch(String wanted) {
    long start = valueOffset();
    return locate(Conversions.mismatch(wanted, readScalar()), start);
  }

  /** Reads a boolean from a value of another kind. */
  protected final boolean convertToBoolean() {
    long start = valueOffset();
    try {
      return Conversions.toBoolean(readScalar(), isStrict());
    } catch (Failure e) {
      throw locate(e, start);
    }
  }

  /** Reads an integer in the range of {@code bits} from a value of any kind. */
  protected final long convertToInteger(int bits) {
    long start = valueOffset();
    try {
      return Conversions.toInteger(readScalar(), bits, isStrict(), limits);
    } catch (Failure e) {
      throw locate(e, start);
    }
  }

  /** Reads a double, or a float, from a value of any kind. */
  protected final double convertToFloating(boolean single) {
    long start = valueOffset();
    try {
      return Conversions.toFloating(readScalar(), single, isStrict(), limits);
    } catch (Failure e) {
      throw locate(e, start);
    }
  }

  /** Reads a string, or null, from a value of any kind. */
  protected final @Nullable String convertToString() {
    long start = valueOffset();
    try {
      Variant value = readScalar();
      return Conversions.isAbsent(value) ? null : Conversions.toText(value, isStrict());
    } catch (Failure e) {
      throw locate(e, start);
    }
  }
}

package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.Options;
import dev.propwire.internal.scalar.StringCodec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rules for writing an object: which class it is written as, what it has, in which order, and
 * with which values. A format asks for one member after another.
 */
public final class Members {
  private final ClassCodec<Object> codec;
  private final Keys keys;
  private final Object object;

  /** The indexes of the properties, and {@link Keys#TAG} for the tag. */
  private final int[] order;

  private int position = -1;

  private Members(ClassCodec<Object> codec, Object object, int[] order) {
    this.codec = codec;
    this.keys = codec.keys();
    this.object = object;
    this.order = order;
    if (codec.extendsContainer()) {
      InheritedItems.requireStored(codec, object);
    }
  }

  private static Members inDocument(
      ClassCodec<Object> codec, Object object, boolean withTag, int options) {
    Keys keys = codec.keys();
    BitSet omitted = Defaults.omitted(options, codec, object);
    int count = withTag && keys.tag() != null ? 1 : 0;
    int[] order = new int[count + keys.size() - omitted.cardinality()];
    Arrays.fill(order, 0, count, Keys.TAG);
    int[] sorted = (options & Options.SORT_KEYS) != 0 ? keys.sortedOrder() : null;
    for (int n = 0; n < keys.size(); n++) {
      int index = sorted == null ? n : sorted[n];
      if (!omitted.get(index)) {
        order[count++] = index;
      }
    }
    return new Members(codec, object, order);
  }

  /**
   * Returns the members of an object in a document, the tag first. {@code options} are those of
   * {@link Options}.
   */
  public static Members withTag(ClassCodec<?> declared, Object object, int options) {
    return inDocument(declared.hierarchy().memberFor(object), object, true, options);
  }

  /**
   * Returns the properties of an object, for a document that has already said which class it is.
   */
  public static Members withoutTag(ClassCodec<Object> codec, Object object) {
    return inDocument(codec, object, false, 0);
  }

  /** Returns the properties of an object in a stream of this revision. */
  static Members inStream(ClassCodec<Object> codec, Object object, int revision) {
    return new Members(codec, object, codec.streamedIn(revision));
  }

  public int count() {
    return order.length;
  }

  /** Moves to the next member, and returns whether there is one. */
  public boolean next() {
    return ++position < order.length;
  }

  /** Returns the index of the property at hand, or {@link Keys#TAG}. */
  public int index() {
    return order[position];
  }

  public Key key() {
    return index() == Keys.TAG ? Objects.requireNonNull(keys.tag()) : keys.key(index());
  }

  public Codec<Object> codec() {
    return index() == Keys.TAG ? StringCodec.INSTANCE.typed() : codec.part(index());
  }

  public @Nullable Object value() throws Exception {
    return index() == Keys.TAG
        ? keys.typeName()
        : Nulls.ifRequired(keys.property(index()), codec.valueOf(object, index()));
  }

  /** Returns {@code e} as a failure in the member at hand. */
  public Failure failure(Exception e) {
    return Failure.inKey(e, key().name());
  }
}

package dev.propwire.internal.object;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.ForwardingCodec;
import dev.propwire.internal.container.Ordering;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/** The codecs for the properties that are not simply read as their type. */
public final class PropertyReaders {
  private PropertyReaders() {}

  static Codec<?> of(PropertyInfo property, Codec<?> type) {
    if (property.is(PropertyInfo.FIXED)) {
      return new Skipped(type);
    } else if (property.is(PropertyInfo.REFILLED) && type instanceof ClassCodec<?> object) {
      return new InPlace(object);
    }
    return property.is(PropertyInfo.REFILLED | PropertyInfo.ORDERED)
        ? Ordering.unsorted(type)
        : type;
  }

  /** A compile-time constant or a derived property, whose value in a document does not matter. */
  public static final class Skipped extends ForwardingCodec<Object> {
    private Skipped(Codec<?> type) {
      super(type);
    }

    @Override
    public @Nullable Object read(KeyedReader in) {
      in.skipValue();
      return null;
    }

    @Override
    public @Nullable Object fromVariant(Variant variant, int depth) {
      return null;
    }
  }

  /**
   * An object in a final field. It is read as a {@link Draft}, so that a missing key leaves what
   * its owner gave the object.
   */
  public static final class InPlace extends ForwardingCodec<Object> {
    private final ClassCodec<?> codec;

    private InPlace(ClassCodec<?> codec) {
      super(codec);
      this.codec = codec;
    }

    @Override
    public @Nullable Object read(KeyedReader in) {
      return in.takeNull() ? null : KeyedObjects.readDraft(in, codec);
    }

    @Override
    public @Nullable Object read(StreamReader in) {
      int outer = in.revision;
      if (StreamObjects.begin(in, codec) == null) {
        return null;
      }
      Draft draft = StreamObjects.readDraft(in, codec);
      in.leave();
      in.revision = outer;
      return draft;
    }

    @Override
    public @Nullable Object fromVariant(Variant variant, int depth) {
      return variant.isNull()
          ? null
          : VariantObjects.readDraft(VariantObjects.memberFor(codec, variant), variant, depth);
    }
  }
}

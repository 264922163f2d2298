package dev.propwire.internal.xml;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.scalar.BigNumberCodec;
import dev.propwire.internal.scalar.BytesCodec;
import dev.propwire.internal.scalar.PrimitiveCodec;
import dev.propwire.internal.scalar.StringCodec;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The element names of variants, which have no declared type to go by, and the codecs of their
 * content.
 */
final class XmlVariants {
  private static final Map<String, Codec<?>> KINDS =
      Map.of(
          "boolean",
          PrimitiveCodec.BOOLEAN,
          "integer",
          BigNumberCodec.BIG_INTEGER,
          "double",
          PrimitiveCodec.DOUBLE,
          "decimal",
          BigNumberCodec.BIG_DECIMAL,
          "text",
          StringCodec.INSTANCE,
          "bytes",
          BytesCodec.INSTANCE,
          "list",
          new SequenceCodec(List.class, VariantCodec.VARIANT),
          "map",
          new MapCodec(Map.class, StringCodec.INSTANCE, VariantCodec.VARIANT));

  private XmlVariants() {}

  static String nameOf(Variant variant) {
    if (variant.kind() != Variant.Kind.VALUE) {
      return variant.kind().name().toLowerCase(Locale.ROOT);
    }
    return Objects.requireNonNullElse(
        VariantInternals.userTypeName(variant), ValueTypes.codecOf(variant).name());
  }

  /** Returns the codec of a variant's content, or null if it has none. */
  static @Nullable Codec<?> codecOf(Variant variant) {
    return variant.kind() == Variant.Kind.VALUE
        ? ValueTypes.codecOf(variant)
        : KINDS.get(nameOf(variant));
  }

  /** Returns the codec of a built-in kind or value type, or null. */
  static @Nullable Codec<?> named(String name) {
    return KINDS.containsKey(name) ? KINDS.get(name) : ValueTypes.named(name);
  }
}

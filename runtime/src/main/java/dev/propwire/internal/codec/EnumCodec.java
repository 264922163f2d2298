package dev.propwire.internal.codec;

import dev.propwire.internal.NameTable;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.stream.NameReference;
import dev.propwire.internal.stream.StreamName;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An enum, stored by the names of its constants. */
public final class EnumCodec<E extends Enum<E>> extends ScalarCodec<E> {
  private static final int MAX_NAMES_SHOWN = 8;

  private final Class<E> type;
  private final E[] constants;
  private final String[] names;
  private final long[] numbers;
  private final StreamName[] streamNames;
  private final NameTable table;
  private final @Nullable E fallback;

  /** Collects what {@code @EnumValue} says. */
  public static final class Builder<E extends Enum<E>> {
    private final String name;
    private final Class<E> type;
    private final E[] constants;
    private final String[] names;
    private final long[] numbers;
    private @Nullable E fallback;

    public Builder(Class<E> type, String name) {
      this.name = name;
      this.type = type;
      constants = type.getEnumConstants();
      names = new String[constants.length];
      numbers = new long[constants.length];
      for (int i = 0; i < constants.length; i++) {
        names[i] = constants[i].name();
        numbers[i] = i;
      }
    }

    public Builder<E> name(E constant, String text) {
      names[indexOf(constant)] = text;
      return this;
    }

    public Builder<E> number(E constant, long number) {
      numbers[indexOf(constant)] = number;
      return this;
    }

    public Builder<E> fallback(E constant) {
      fallback = constant;
      return this;
    }

    public EnumCodec<E> build() {
      return new EnumCodec<>(this);
    }
  }

  /** Returns a codec for an enum that has no annotations. */
  public static <E extends Enum<E>> EnumCodec<E> of(Class<E> type) {
    return new Builder<>(type, type.getSimpleName()).build();
  }

  private EnumCodec(Builder<E> builder) {
    super(builder.name);
    type = builder.type;
    constants = builder.constants;
    names = builder.names;
    numbers = builder.numbers;
    fallback = builder.fallback;
    streamNames = new StreamName[names.length];
    table = new NameTable(names.length);
    for (int i = 0; i < names.length; i++) {
      streamNames[i] = new StreamName(names[i], StreamName.NO_SHAPE);
      table.put(names[i], i);
    }
  }

  @SuppressWarnings("EnumOrdinal") // An index into arrays that follow the same order.
  private static int indexOf(Enum<?> constant) {
    return constant.ordinal();
  }

  @Override
  Variant toNumber(E value) {
    return VariantInternals.integer(numbers[indexOf(value)]);
  }

  @Override
  E fromNumber(Variant number) {
    for (int i = 0; i < numbers.length && VariantInternals.isLong(number); i++) {
      if (numbers[i] == number.toLong(0)) {
        return constants[i];
      }
    }
    if (fallback == null) {
      throw Conversions.mismatch("the number of a constant of " + name(), number);
    }
    return fallback;
  }

  Set<E> newSet() {
    return EnumSet.noneOf(type);
  }

  Map<E, Object> newMap() {
    return new EnumMap<>(type);
  }

  @Override
  public String toText(E value) {
    return names[indexOf(value)];
  }

  @Override
  E convert(Variant variant, boolean strict) {
    if (variant.kind() == Variant.Kind.VALUE && type.isInstance(variant.toJava())) {
      return type.cast(Objects.requireNonNull(variant.toJava()));
    }
    if (variant.kind() == Variant.Kind.TEXT
        || (variant.kind() == Variant.Kind.INTEGER && !strict)) {
      String text = Conversions.toText(variant, false);
      int index = table.find(text);
      if (index == NameTable.ABSENT && !strict) {
        index = findIgnoringCase(text);
      }
      if (index != NameTable.ABSENT) {
        return constants[index];
      } else if (fallback != null && variant.kind() == Variant.Kind.TEXT) {
        return fallback;
      }
    }
    String shown = String.join(", ", Arrays.copyOf(names, Math.min(names.length, MAX_NAMES_SHOWN)));
    throw Conversions.mismatch(
        "one of " + shown + (names.length > MAX_NAMES_SHOWN ? ", ..." : ""), variant);
  }

  /** Returns the one constant with this name in any case; two such are no match. */
  private int findIgnoringCase(String text) {
    int found = NameTable.ABSENT;
    for (int i = 0; i < names.length; i++) {
      if (names[i].equalsIgnoreCase(text)) {
        if (found != NameTable.ABSENT) {
          return NameTable.ABSENT;
        }
        found = i;
      }
    }
    return found;
  }

  @Override
  public @Nullable E read(KeyedReader in) {
    int index = in.takeString(table);
    return index != NameTable.ABSENT ? constants[index] : super.read(in);
  }

  @Override
  public void write(StreamWriter out, @Nullable E value) {
    if (out.qt == null) {
      out.writeName(value == null ? null : streamNames[indexOf(value)]);
    } else {
      out.present(value);
      QtInteger.INT32.write(out.qt, toNumber(Objects.requireNonNull(value)));
    }
  }

  @Override
  public @Nullable E read(StreamReader in) {
    if (in.qt != null) {
      return fromNumber(QtInteger.INT32.read(in.qt));
    }
    NameReference name = in.readName(table, false);
    if (name == null) {
      return null;
    }
    int index = name.numberIn(table);
    return index != NameTable.ABSENT ? constants[index] : convert(Variant.of(name.text()), true);
  }

  @Override
  public Variant toVariant(@Nullable E value, int depth) {
    return value == null ? Variant.NULL : Variant.of(toText(value));
  }

  @Override
  void describe(Shape shape) {
    shape.add("enum");
  }

  @Override
  boolean accepts(Object value) {
    return type.isInstance(value);
  }
}

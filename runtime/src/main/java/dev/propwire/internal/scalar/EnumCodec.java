package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.NameTable;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.stream.NameReference;
import dev.propwire.internal.stream.Shape;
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
public final class EnumCodec<E extends Enum<E>> extends ScalarCodec<E>
    implements GeneratedTypes.EnumNames {
  private static final int MAX_NAMES_SHOWN = 8;

  private final Class<E> type;
  private final EnumOptions options;

  /** Made on first use, as the enum's own initialisation may ask for its serializer. */
  private @Nullable Constants<E> constants;

  /** The constants, and how each is stored, in their order. */
  private static final class Constants<E extends Enum<E>> {
    final E[] values;
    final String[] names;
    final long[] numbers;
    final StreamName[] streamNames;
    final NameTable table;
    final @Nullable E fallback;

    Constants(Class<E> type, EnumOptions options) {
      values = type.getEnumConstants();
      names = new String[values.length];
      numbers = new long[values.length];
      streamNames = new StreamName[values.length];
      table = new NameTable(values.length);
      E found = null;
      for (int i = 0; i < values.length; i++) {
        names[i] = options.storedName(values[i].name());
        numbers[i] = options.number(values[i].name(), i);
        streamNames[i] = new StreamName(names[i], StreamName.NO_SHAPE);
        table.put(names[i], i);
        found = options.isFallback(values[i].name()) ? values[i] : found;
      }
      fallback = found;
    }
  }

  public EnumCodec(Class<E> type, String name, EnumOptions options) {
    super(name);
    this.type = type;
    this.options = options;
  }

  private Constants<E> constants() {
    Constants<E> known = constants;
    if (known == null) {
      constants = known = new Constants<>(type, options);
    }
    return known;
  }

  @Override
  public String storedName(Enum<?> constant) {
    return options.storedName(constant.name());
  }

  @SuppressWarnings("EnumOrdinal") // An index into arrays that follow the same order.
  private static int indexOf(Enum<?> constant) {
    return constant.ordinal();
  }

  @Override
  Variant toNumber(E value) {
    return VariantInternals.integer(constants().numbers[indexOf(value)]);
  }

  @Override
  E fromNumber(Variant number) {
    Constants<E> all = constants();
    for (int i = 0; i < all.numbers.length && VariantInternals.isLong(number); i++) {
      if (all.numbers[i] == number.toLong(0)) {
        return all.values[i];
      }
    }
    if (all.fallback == null) {
      throw Conversions.mismatch("the number of a constant of " + name(), number);
    }
    return all.fallback;
  }

  boolean isStoredName(String text) {
    return constants().table.find(text) != NameTable.ABSENT;
  }

  public Set<E> newSet() {
    return EnumSet.noneOf(type);
  }

  public Map<E, Object> newMap() {
    return new EnumMap<>(type);
  }

  @Override
  public String toText(E value) {
    return constants().names[indexOf(value)];
  }

  @Override
  E convert(Variant variant, boolean strict, Limits limits) {
    if (variant.kind() == Variant.Kind.VALUE && type.isInstance(variant.toJava())) {
      return type.cast(Objects.requireNonNull(variant.toJava()));
    }
    Constants<E> all = constants();
    if (variant.kind() == Variant.Kind.TEXT
        || (variant.kind() == Variant.Kind.INTEGER && !strict)) {
      String text = Conversions.toText(variant, false);
      int index = all.table.find(text);
      if (index == NameTable.ABSENT && !strict) {
        index = findLoosely(all, text);
      }
      if (index != NameTable.ABSENT) {
        return all.values[index];
      } else if (all.fallback != null && variant.kind() == Variant.Kind.TEXT) {
        return all.fallback;
      }
    }
    String[] names = all.names;
    String shown = String.join(", ", Arrays.copyOf(names, Math.min(names.length, MAX_NAMES_SHOWN)));
    throw Conversions.mismatch(
        "one of " + shown + (names.length > MAX_NAMES_SHOWN ? ", ..." : ""), variant);
  }

  /**
   * Returns the one constant that is stored under this name in any case, or else the one that has
   * it in Java.
   */
  private static int findLoosely(Constants<?> all, String text) {
    int inAnyCase = NameTable.ABSENT;
    int matches = 0;
    int inJava = NameTable.ABSENT;
    for (int i = 0; i < all.names.length; i++) {
      if (all.names[i].equalsIgnoreCase(text)) {
        inAnyCase = i;
        matches++;
      }
      inJava = all.values[i].name().equals(text) ? i : inJava;
    }
    return matches == 1 ? inAnyCase : inJava;
  }

  @Override
  public @Nullable E read(KeyedReader in) {
    Constants<E> all = constants();
    int index = in.takeString(all.table);
    return index != NameTable.ABSENT ? all.values[index] : super.read(in);
  }

  @Override
  public void write(StreamWriter out, @Nullable E value) {
    if (out.qt == null) {
      out.writeName(value == null ? null : constants().streamNames[indexOf(value)]);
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
    Constants<E> all = constants();
    NameReference name = in.readName(all.table, false);
    if (name == null) {
      return null;
    }
    int index = name.numberIn(all.table);
    return index != NameTable.ABSENT
        ? all.values[index]
        : convert(Variant.of(name.text()), true, in.limits);
  }

  @Override
  public Variant toVariant(@Nullable E value, int depth) {
    return value == null ? Variant.NULL : Variant.of(toText(value));
  }

  @Override
  public void describe(Shape shape) {
    shape.add("enum");
  }

  @Override
  public boolean accepts(Object value) {
    return type.isInstance(value);
  }
}

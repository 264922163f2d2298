package dev.propwire.internal.keyed;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Writes a format with keys. Generated code calls the final subclasses directly; the runtime's own
 * codecs are written once against this class. The writer trusts its caller to nest calls properly.
 */
public abstract class KeyedWriter extends ByteSink {
  private final int options;

  protected KeyedWriter(Limits limits, int options) {
    super(limits);
    this.options = options;
  }

  /** Returns whether any of the given {@link Options} is on. */
  public final boolean has(int anyOf) {
    return (options & anyOf) != 0;
  }

  /** Returns the {@link Options} that are on. */
  public final int options() {
    return options;
  }

  public final boolean sortsKeys() {
    return has(Options.SORT_KEYS);
  }

  public final boolean omits() {
    return has(Options.OMIT_NULLS | Options.OMIT_DEFAULTS);
  }

  /** Starts an object that will have {@code size} keys. */
  public abstract void beginObject(int size);

  public abstract KeyedWriter key(Key key);

  public abstract KeyedWriter key(String key);

  /** Writes the key of a variant map. */
  public KeyedWriter variantKey(String key) {
    return key(key);
  }

  public abstract void endObject();

  /** Starts an array that will have {@code size} items. */
  public abstract void beginArray(int size);

  /** Precedes each item of an array. */
  public abstract KeyedWriter item();

  public abstract void endArray();

  public abstract void writeNull();

  public void writeUndefined() {
    writeNull();
  }

  /** Writes a value that has a text form, for which a format may have something better. */
  public void writeValue(Object value, String text) {
    writeString(text);
  }

  public abstract void writeBoolean(boolean value);

  public abstract void writeInt(int value);

  public abstract void writeLong(long value);

  public abstract void writeFloat(float value);

  public abstract void writeDouble(double value);

  public abstract void writeString(@Nullable String value);

  public final void writeBoxedBoolean(@Nullable Boolean value) {
    if (value == null) {
      writeNull();
    } else {
      writeBoolean(value);
    }
  }

  public final void writeBoxedInt(@Nullable Integer value) {
    if (value == null) {
      writeNull();
    } else {
      writeInt(value);
    }
  }

  public final void writeBoxedLong(@Nullable Long value) {
    if (value == null) {
      writeNull();
    } else {
      writeLong(value);
    }
  }

  public final void writeBoxedDouble(@Nullable Double value) {
    if (value == null) {
      writeNull();
    } else {
      writeDouble(value);
    }
  }

  public abstract void writeBytes(byte[] value);

  public abstract void writeBigInteger(BigInteger value);

  public abstract void writeBigDecimal(BigDecimal value);

  public abstract void writeIntArray(int @Nullable [] values);

  public abstract void writeLongArray(long @Nullable [] values);

  public abstract void writeDoubleArray(double @Nullable [] values);
}

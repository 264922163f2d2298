package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.qt.QtCount;
import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.internal.text.Utf8;
import dev.propwire.variant.Variant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An integer, enum, string or byte array that has another type in Qt streams. Every other format
 * sees the plain codec.
 */
public final class StreamAsCodec<T> extends ScalarCodec<T> {
  private final ScalarCodec<T> plain;

  /** Null for text and bytes. */
  private final @Nullable QtInteger integer;

  private final boolean isCString;
  private final boolean isBytes;
  private final QtCount count;

  StreamAsCodec(ScalarCodec<T> plain, String streamType, QtCount count) {
    super(plain.name());
    this.plain = plain;
    this.isCString = streamType.equals("CSTRING");
    this.isBytes = streamType.equals("NATURAL");
    this.integer =
        isCString || isBytes || streamType.equals("UTF8") ? null : QtInteger.valueOf(streamType);
    this.count = count;
  }

  @Override
  public void write(StreamWriter out, @Nullable T value) {
    QtOutput qt = out.qt;
    if (qt == null) {
      plain.write(out, value);
    } else if (isCString) {
      writeCString(out, qt, value == null ? null : plain.toText(value));
    } else if (integer == null && count.isNatural()) {
      qt.writeUtf8(value == null ? null : plain.toText(value));
    } else if (value == null) {
      throw QtOutput.noNull();
    } else if (integer == null) {
      writeCounted(out, qt, isBytes ? (byte[]) value : utf8(plain.toText(value)));
    } else {
      integer.write(qt, plain.toNumber(value));
    }
  }

  private static byte[] utf8(String text) {
    return Utf8.encode(ByteSink.requireUnicode(text));
  }

  private void writeCounted(StreamWriter out, QtOutput qt, byte[] bytes) {
    count.write(qt, bytes.length, "bytes");
    out.put(bytes);
  }

  /** A null pointer has no bytes. A text that fills a fixed length needs no zero after it. */
  private void writeCString(StreamWriter out, QtOutput qt, @Nullable String text) {
    if (text == null && count.length >= 0) {
      throw QtOutput.noNull();
    } else if (text != null && text.indexOf(0) >= 0) {
      throw new Failure("has a zero character, which would end a C string");
    }
    byte[] bytes = text == null ? new byte[0] : utf8(text);
    int size = count.length < 0 ? bytes.length + 1 : Math.max(bytes.length, count.length);
    writeCounted(out, qt, text == null ? bytes : Arrays.copyOf(bytes, size));
  }

  private @Nullable String readCString(StreamReader in, int size) {
    if (size == 0) {
      return null;
    }
    int length = 0;
    while (length < size && in.buf[in.pos + length] != 0) {
      length++;
    }
    if (count.length < 0 && length != size - 1) {
      throw in.fail("needs a C string, whose only zero byte is its last");
    }
    String text = in.takeUtf8(length, false);
    in.pos += size - length;
    return text;
  }

  @Override
  public @Nullable T read(StreamReader in) {
    QtInput qt = in.qt;
    if (qt == null) {
      return plain.read(in);
    } else if (integer != null) {
      return plain.fromNumber(integer.read(qt));
    } else if (!isCString && count.isNatural()) {
      return plain.fromVariant(Variant.of(qt.readUtf8()), 0);
    }
    int size = in.requireClaimed(count.read(qt));
    return plain.fromVariant(
        isBytes
            ? Variant.of(in.takeBytes(size))
            : Variant.of(isCString ? readCString(in, size) : in.takeUtf8(size, false)),
        0);
  }

  @Override
  public String toText(T value) {
    return plain.toText(value);
  }

  @Override
  T convert(Variant variant, boolean strict, Limits limits) {
    return plain.convert(variant, strict, limits);
  }

  @Override
  boolean isNullable() {
    return plain.isNullable();
  }

  @Override
  public @Nullable T zero() {
    return plain.zero();
  }

  @Override
  void writeValue(KeyedWriter out, T value) {
    plain.writeValue(out, value);
  }

  @Override
  public @Nullable T read(KeyedReader in) {
    return plain.read(in);
  }

  @Override
  public Variant toVariant(@Nullable T value, int depth) {
    return plain.toVariant(value, depth);
  }

  @Override
  public void describe(Shape shape) {
    plain.describe(shape);
  }

  /** Returns {@code codec} as every format but Qt's streams sees it. */
  public static Codec<?> plain(Codec<?> codec) {
    return codec instanceof StreamAsCodec<?> typed ? typed.plain : codec;
  }

  @Override
  public boolean accepts(Object value) {
    return plain.accepts(value);
  }
}

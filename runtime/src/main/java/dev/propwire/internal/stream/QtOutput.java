package dev.propwire.internal.stream;

import dev.propwire.internal.ByteSink;
import dev.propwire.internal.Failure;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes the numbers, strings and sizes of a QDataStream. */
public final class QtOutput {
  private final StreamWriter out;
  private final QtLayout layout;

  QtOutput(StreamWriter out, QtLayout layout) {
    this.out = out;
    this.layout = layout;
  }

  public boolean isLittleEndian() {
    return layout.littleEndian();
  }

  public int version() {
    return layout.version();
  }

  /** Returns the failure for a null where Qt has none. */
  public static Failure noNull() {
    return new Failure(
        "is null, which a Qt stream cannot hold for this type. Give it a value, or declare it as an Optional or a Variant");
  }

  /** Writes the low {@code bytes} of {@code bits} in the stream's byte order. */
  public void writeInteger(long bits, int bytes) {
    out.writeFixed(
        layout.littleEndian() ? bits : Long.reverseBytes(bits << (64 - 8 * bytes)), bytes);
  }

  void writeFloating(double value, boolean isDouble) {
    if (layout.isWide(isDouble)) {
      writeInteger(Double.doubleToRawLongBits(value), Long.BYTES);
    } else {
      writeInteger(Float.floatToRawIntBits((float) value), Integer.BYTES);
    }
  }

  /** Writes a QString. It copies UTF-16 units, as a charset would replace a lone surrogate. */
  public void writeString(@Nullable String value) {
    writeInteger(value == null ? QtLayout.NULL_SIZE : 2L * value.length(), Integer.BYTES);
    int high = layout.littleEndian() ? 1 : 0;
    for (int i = 0; value != null && i < value.length(); i++) {
      byte[] b = out.reserve(2);
      char unit = value.charAt(i);
      b[out.pos + high] = (byte) (unit >>> 8);
      b[out.pos + 1 - high] = (byte) unit;
      out.pos += 2;
    }
  }

  /** Writes a QByteArray. */
  public void writeBytes(byte @Nullable [] value) {
    writeInteger(value == null ? QtLayout.NULL_SIZE : value.length, Integer.BYTES);
    if (value != null) {
      out.put(value);
    }
  }

  /** Writes a QByteArray of UTF-8. */
  public void writeUtf8(@Nullable String value) {
    writeBytes(
        value == null ? null : ByteSink.requireUnicode(value).getBytes(StandardCharsets.UTF_8));
  }
}

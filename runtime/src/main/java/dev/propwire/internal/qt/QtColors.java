package dev.propwire.internal.qt;

import dev.propwire.internal.Failure;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.text.HalfFloat;
import dev.propwire.value.Color;
import org.jspecify.annotations.Nullable;

/** QColor: a spec, and five channels of 16 bits. Every spec is read as RGB. */
public final class QtColors {
  private static final int INVALID = 0;
  private static final int RGB = 1;
  private static final int HSV = 2;
  private static final int CMYK = 3;
  private static final int HSL = 4;
  private static final int EXTENDED_RGB = 5;
  private static final int FULL = 0xFFFF;

  private QtColors() {}

  public static void write(QtOutput out, @Nullable Color color) {
    out.writeInteger(color == null ? INVALID : RGB, 1);
    int[] channels =
        color == null
            ? new int[] {255, 0, 0, 0, 0}
            : new int[] {color.alpha(), color.red(), color.green(), color.blue(), 0};
    for (int channel : channels) {
      out.writeInteger(channel * 257L, 2);
    }
  }

  /**
   * Takes Qt 6's steps in its order and precision, as any other way rounds some colours
   * differently: floats, then 16 bits, then 8.
   */
  public static @Nullable Color read(QtInput in) {
    int spec = (int) in.readSigned(1);
    int[] raw = new int[5];
    for (int i = 0; i < raw.length; i++) {
      raw[i] = (int) in.readUnsigned(2);
    }
    if (spec == INVALID) {
      return null;
    }
    int alpha = spec == EXTENDED_RGB ? round(fromHalf(raw[0]), 255) : toByte(raw[0]);
    return new Color(
        toByte(channel(spec, raw, 0)),
        toByte(channel(spec, raw, 1)),
        toByte(channel(spec, raw, 2)),
        alpha);
  }

  /** Returns red, green or blue, for an {@code index} of 0, 1 or 2, in 16 bits. */
  private static int channel(int spec, int[] raw, int index) {
    int own = raw[index + 1];
    boolean grey = raw[1] == FULL || raw[2] == 0;
    int hue = raw[1] % 36_000;
    return switch (spec) {
      case RGB -> own;
      case EXTENDED_RGB -> round(fromHalf(own), FULL);
      case CMYK -> round(1 - (unit(own) * (1 - unit(raw[4])) + unit(raw[4])), FULL);
      case HSV ->
          grey ? raw[3] : round(fromHsv(hue / 6000f, unit(raw[2]), unit(raw[3]), index), FULL);
      case HSL ->
          grey
              ? raw[3]
              : round(fromHsl(hue / 36_000f + (1 - index) / 3f, unit(raw[2]), unit(raw[3])), FULL);
      default -> throw new Failure("has a QColor of the unknown spec " + spec);
    };
  }

  /** Takes the hue in sixths of a turn. */
  private static float fromHsv(float hue, float saturation, float value, int index) {
    int sector = (int) hue;
    float within = hue - sector;
    float fade =
        switch ((sector + 6 - 2 * index) % 6) {
          case 1 -> within;
          case 2, 3 -> 1;
          case 4 -> 1 - within;
          default -> 0;
        };
    return value * (1 - saturation * fade);
  }

  /** Takes the hue in turns, shifted for the channel. */
  private static float fromHsl(float hue, float saturation, float lightness) {
    float high =
        lightness < 0.5f
            ? lightness * (1 + saturation)
            : lightness + saturation - lightness * saturation;
    float low = 2 * lightness - high;
    float turn = hue < 0 ? hue + 1 : hue > 1 ? hue - 1 : hue;
    if (turn * 6 < 1) {
      return low + (high - low) * (turn * 6);
    }
    return turn * 2 < 1 ? high : turn * 3 < 2 ? low + (high - low) * (2f / 3 - turn) * 6 : low;
  }

  private static float unit(int channel) {
    return channel / (float) FULL;
  }

  private static float fromHalf(int bits) {
    return (float) HalfFloat.toDouble(bits);
  }

  private static int round(float unit, int full) {
    return (int) (Math.max(0, Math.min(1, unit)) * full + 0.5f);
  }

  private static int toByte(int channel) {
    return (channel + 128) / 257;
  }
}

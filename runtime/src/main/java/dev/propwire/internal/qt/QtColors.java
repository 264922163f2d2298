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

  public static @Nullable Color read(QtInput in) {
    int spec = (int) in.readSigned(1);
    int[] raw = new int[5];
    double[] unit = new double[5];
    for (int i = 0; i < raw.length; i++) {
      raw[i] = (int) in.readUnsigned(2);
      unit[i] = spec == EXTENDED_RGB ? HalfFloat.toDouble(raw[i]) : raw[i] / (double) FULL;
    }
    double[] rgb =
        switch (spec) {
          case INVALID, RGB, EXTENDED_RGB -> new double[] {unit[1], unit[2], unit[3]};
          case CMYK ->
              new double[] {
                (1 - unit[1]) * (1 - unit[4]),
                (1 - unit[2]) * (1 - unit[4]),
                (1 - unit[3]) * (1 - unit[4])
              };
          case HSV -> fromHue(raw[1], unit[3], unit[3] * unit[2]);
          case HSL -> {
            double chroma = (1 - Math.abs(2 * unit[3] - 1)) * unit[2];
            yield fromHue(raw[1], raw[1] == FULL ? unit[3] : unit[3] + chroma / 2, chroma);
          }
          default -> throw new Failure("has a QColor of the unknown spec " + spec);
        };
    return spec == INVALID
        ? null
        : new Color(toByte(rgb[0]), toByte(rgb[1]), toByte(rgb[2]), toByte(unit[0]));
  }

  /**
   * Returns red, green and blue from a hue in hundredths of a degree, the brightest channel, and
   * how far the darkest lies below it.
   */
  private static double[] fromHue(int hue, double brightest, double chroma) {
    double[] rgb = new double[3];
    for (int i = 0; i < rgb.length; i++) {
      double sector = (5 - 2 * i + hue / 6000.0) % 6;
      rgb[i] =
          hue == FULL
              ? brightest
              : brightest - chroma * Math.max(0, Math.min(1, Math.min(sector, 4 - sector)));
    }
    return rgb;
  }

  private static int toByte(double unit) {
    return (int) Math.max(0, Math.min(255, Math.round(unit * 255)));
  }
}

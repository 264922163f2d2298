package dev.propwire.value;

import dev.propwire.internal.Failure;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A colour with 8 bits a channel, where an alpha of 255 is opaque: Qt's QColor. */
public record Color(int red, int green, int blue, int alpha) {
  /**
   * Creates a colour.
   *
   * @throws IllegalArgumentException if a channel is outside 0 to 255
   */
  public Color {
    checkChannel("red", red);
    checkChannel("green", green);
    checkChannel("blue", blue);
    checkChannel("alpha", alpha);
  }

  /**
   * Creates an opaque colour.
   *
   * @throws IllegalArgumentException if a channel is outside 0 to 255
   */
  public Color(int red, int green, int blue) {
    this(red, green, blue, 255);
  }

  /**
   * Reads {@code "#rgb"}, {@code "#rrggbb"}, {@code "#aarrggbb"}, an SVG colour name such as {@code
   * "red"}, or {@code "transparent"}. Letter case and outer spaces do not matter.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Color parse(String text) {
    String bare = text.strip();
    Color color = bare.startsWith("#") ? fromHex(bare.substring(1)) : ColorNames.find(bare);
    if (color == null) {
      throw new IllegalArgumentException(
          Failure.quote(text) + " is not a colour name, #rgb, #rrggbb or #aarrggbb");
    }
    return color;
  }

  /** Returns {@code "#rrggbb"}, or {@code "#aarrggbb"} if the colour is not opaque. */
  @Override
  public String toString() {
    String digits = HexFormat.of().toHexDigits(alpha << 24 | red << 16 | green << 8 | blue);
    return "#" + (alpha == 255 ? digits.substring(2) : digits);
  }

  static Color ofRgb(int rgb, int alpha) {
    return new Color((rgb >> 16) & 0xff, (rgb >> 8) & 0xff, rgb & 0xff, alpha);
  }

  private static @Nullable Color fromHex(String digits) {
    int length = digits.length();
    if (length != 3 && length != 6 && length != 8) {
      return null;
    }
    for (int i = 0; i < length; i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        return null;
      }
    }
    int bits = HexFormat.fromHexDigits(digits);
    if (length == 3) {
      return new Color((bits >> 8) * 0x11, ((bits >> 4) & 0xf) * 0x11, (bits & 0xf) * 0x11);
    }
    return ofRgb(bits, length == 8 ? bits >>> 24 : 255);
  }

  private static void checkChannel(String name, int value) {
    if (value < 0 || value > 255) {
      throw new IllegalArgumentException(name + " must be from 0 to 255, but is " + value);
    }
  }
}

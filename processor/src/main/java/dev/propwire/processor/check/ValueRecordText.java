package dev.propwire.processor.check;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text forms of points, sizes, rectangles, vectors and colours. The processor does not depend
 * on the runtime, so this repeats the syntax of their {@code parse} methods; a test holds the two
 * equal.
 */
final class ValueRecordText {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d+");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?<digits>\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");
  static final Set<String> COLOR_NAMES =
      Set.of(
          ("aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond "
                  + "blue blueviolet brown burlywood cadetblue chartreuse chocolate coral "
                  + "cornflowerblue cornsilk crimson cyan darkblue darkcyan darkgoldenrod darkgray "
                  + "darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid "
                  + "darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey "
                  + "darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue "
                  + "firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod "
                  + "gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki "
                  + "lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan "
                  + "lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon "
                  + "lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue "
                  + "lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue "
                  + "mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen "
                  + "mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin "
                  + "navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod "
                  + "palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum "
                  + "powderblue purple red rosybrown royalblue saddlebrown salmon sandybrown seagreen "
                  + "seashell sienna silver skyblue slateblue slategray slategrey snow springgreen "
                  + "steelblue tan teal thistle tomato transparent turquoise violet wheat white "
                  + "whitesmoke yellow yellowgreen")
              .split(" ", -1));

  private ValueRecordText() {}

  static boolean hasInts(String text, String separators) {
    return hasParts(text, separators, ValueRecordText::isInt);
  }

  static boolean hasDoubles(String text, String separators) {
    return hasParts(text, separators, part -> isFloating(part, Double::parseDouble));
  }

  static boolean hasFloats(String text, String separators) {
    return hasParts(text, separators, part -> isFloating(part, Float::parseFloat));
  }

  static boolean isColor(String text) {
    String bare = text.strip();
    return bare.matches("#(\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8})")
        || (bare.matches("\\p{Alpha}+") && COLOR_NAMES.contains(bare.toLowerCase(Locale.ROOT)));
  }

  /** Cuts {@code text} at each of the {@code separators} in turn, and tests every part. */
  private static boolean hasParts(String text, String separators, Predicate<String> isNumber) {
    int start = 0;
    for (int i = 0; i < separators.length(); i++) {
      int end = text.indexOf(separators.charAt(i), start);
      if (end < 0 || !isNumber.test(text.substring(start, end).strip())) {
        return false;
      }
      start = end + 1;
    }
    return isNumber.test(text.substring(start).strip());
  }

  private static boolean isInt(String part) {
    return INTEGER.matcher(part).matches() && new BigInteger(part).bitLength() < Integer.SIZE;
  }

  /** Refuses digits other than 0 that are rounded to zero or to an infinity. */
  private static boolean isFloating(String part, ToDoubleFunction<String> parser) {
    Matcher decimal = DECIMAL.matcher(part);
    if (!decimal.matches()) {
      return NOT_FINITE.contains(part);
    }
    double value = parser.applyAsDouble(part);
    return value == 0 ? decimal.group("digits").matches("[0.]+") : Double.isFinite(value);
  }
}

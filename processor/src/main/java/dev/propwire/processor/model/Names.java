package dev.propwire.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.Locale;

/** The rules for generated names. */
public final class Names {
  private Names() {}

  public static ClassName serializer(ClassName type) {
    return generated(type, "Serializer");
  }

  public static ClassName properties(ClassName type) {
    return generated(type, "Properties");
  }

  public static ClassName meta(ClassName type) {
    return generated(type, "Meta");
  }

  /** Returns the class that holds the hot code. */
  public static ClassName codec(ClassName type) {
    return serializer(type).nestedClass("InternalCodec");
  }

  /** Returns the class that reaches the fields themselves. */
  public static ClassName fields(ClassName type) {
    return serializer(type).nestedClass("InternalFields");
  }

  /** Returns the class through which subclasses reach the properties. */
  public static ClassName access(ClassName type) {
    return serializer(type).nestedClass("InternalAccess");
  }

  private static ClassName generated(ClassName type, String suffix) {
    return ClassName.get(type.packageName(), String.join("_", type.simpleNames()) + suffix);
  }

  public static String capitalize(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  /**
   * Splits camel case with {@code separator}, in lower case: {@code homeURLPath} gives {@code
   * home_url_path}.
   */
  public static String separated(String name, char separator) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i > 0 && Character.isUpperCase(c) && name.charAt(i - 1) != '_') {
        boolean endsAcronym = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
        if (!Character.isUpperCase(name.charAt(i - 1)) || endsAcronym) {
          result.append(separator);
        }
      }
      result.append(c == '_' && i > 0 ? separator : Character.toLowerCase(c));
    }
    return result.toString();
  }

  /** Returns the name of a constant: {@code SHOE_SIZE}. */
  public static String constant(String name) {
    return separated(name, '_').toUpperCase(Locale.ROOT);
  }

  /** Returns a type as users write it, without packages. */
  public static String brief(Object type) {
    return type.toString().replaceAll("@[\\w.]+ |\\b(?:[a-z]\\w*\\.)+", "");
  }
}

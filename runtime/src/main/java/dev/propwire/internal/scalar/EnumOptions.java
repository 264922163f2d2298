package dev.propwire.internal.scalar;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @EnumValue} says about the constants of one enum, by their Java names. Filled once,
 * and then read-only.
 */
public final class EnumOptions {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Long> numbers = new HashMap<>();
  private @Nullable String fallback;

  public void setName(String constant, String storedName) {
    names.put(constant, storedName);
  }

  public void setNumber(String constant, long number) {
    numbers.put(constant, number);
  }

  public void setFallback(String constant) {
    fallback = constant;
  }

  String storedName(String constant) {
    return names.getOrDefault(constant, constant);
  }

  long number(String constant, long position) {
    return numbers.getOrDefault(constant, position);
  }

  boolean isFallback(String constant) {
    return constant.equals(fallback);
  }
}

package dev.propwire.internal.keyed;

import dev.propwire.internal.Failure;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * The unknown keys of one object that differ only slightly from a property's. Such a key is an
 * error unless the property itself turns up as well, which only the end of the object shows.
 */
public final class NearMisses {
  private final Map<Integer, Failure> byProperty = new LinkedHashMap<>();

  /** Starts with no key. */
  public NearMisses() {}

  /**
   * Notes an unknown key.
   *
   * @param canIgnore whether the format has {@code ignoreUnknownKeys()}, for the message
   * @param locate gives a failure the position of the key
   */
  public void note(Keys keys, String key, boolean canIgnore, UnaryOperator<Failure> locate) {
    for (int near = keys.findNearMiss(key, 0); near >= 0; near = keys.findNearMiss(key, near + 1)) {
      byProperty.putIfAbsent(near, locate.apply(keys.nearMiss(key, near, canIgnore)));
    }
  }

  /** Fails for the first key whose property the object did not have. */
  public void check(IntPredicate present) {
    byProperty.forEach(
        (index, failure) -> {
          if (!present.test(index)) {
            throw failure;
          }
        });
  }
}

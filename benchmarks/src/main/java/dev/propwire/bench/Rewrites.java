package dev.propwire.bench;

import dev.propwire.format.Json;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Makes the untidy inputs: the same values, written as other programs would. */
final class Rewrites {
  private final Suite suite;
  private final Random random = new Random(1);

  private Rewrites(Suite suite) {
    this.suite = suite;
  }

  static byte[] inputFor(Suite suite, byte[] json) {
    if (suite != Suite.INDENTED && suite != Suite.SHUFFLED && suite != Suite.UNKNOWN) {
      return json;
    }
    Variant document =
        Objects.requireNonNull(Json.COMPACT.exactDecimals().read(Serializers.VARIANT, json));
    return suite == Suite.INDENTED
        ? Json.INDENTED.write(Serializers.VARIANT, document)
        : Json.COMPACT.write(Serializers.VARIANT, new Rewrites(suite).rewrite(document));
  }

  private Variant rewrite(Variant value) {
    if (value instanceof VariantList list) {
      return VariantList.copyOf(list.stream().map(this::rewrite).toList());
    } else if (!(value instanceof VariantMap)) {
      return value;
    }
    List<String> keys = new ArrayList<>(value.toMap().keySet());
    if (suite == Suite.SHUFFLED) {
      Collections.shuffle(keys, random);
    }
    VariantMap result = new VariantMap();
    for (int i = 0; i < keys.size(); i++) {
      result.put(keys.get(i), rewrite(value.at(keys.get(i))));
      boolean isId =
          !Character.isLowerCase(keys.get(i).charAt(0)); // In a map, a new key would be data.
      if (suite == Suite.UNKNOWN && i % 3 == 0 && !isId) {
        result.set(
            "added_" + i,
            List.of("some text", 12_345, true, Map.of("a", List.of(1, 2))).get(random.nextInt(4)));
      }
    }
    return result;
  }
}

package dev.propwire.processor.shapes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.processor.Build;
import dev.propwire.processor.shapes.RandomClass.Member;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantMap;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Compiles made-up classes, and sends made-up values through every format. Values are built and
 * compared by reflection, so no generated code judges itself. {@code -Dpropwire.seed=N} tries
 * others.
 */
class RandomClassesTest {
  private static final long SEED = Long.getLong("propwire.seed", 1);
  private static final int CLASSES = 200;
  private static final int VALUES = 8;

  private final Map<String, RandomClass> classes = new LinkedHashMap<>();

  @Test
  void randomValuesOfRandomClassesSurviveEveryFormat() throws Exception {
    Random random = new Random(SEED);
    Sources sources = new Sources();
    Scalars.addKit(sources);
    for (RandomClass type : new RandomProgram(random, CLASSES).classes) {
      classes.put(type.name, type);
      sources.add(type.name, type.source());
    }
    assertThat(classes.size()).isAtLeast(CLASSES);
    Build build = sources.compile();
    Draw draw = new Draw(random, build, 0, List.of());
    for (RandomClass type : classes.values()) {
      for (int i = 0; i < VALUES && type.variables.isEmpty(); i++) {
        check(build.serializer(type.name), type.type(List.of()).value(draw));
      }
    }
  }

  private void check(Serializer<Object> serializer, Object value) {
    RandomClass type = classes.get(value.getClass().getName());
    String context = "seed " + SEED + ", " + type.name + ":\n" + type.source();
    Object expected = contents(value);
    for (Route route : Route.ALL) {
      assertWithMessage("%s through %s", context, route.name())
          .that(contents(route.copy(serializer, value)))
          .isEqualTo(expected);
    }

    List<String> keys = new ArrayList<>();
    if (type.tagKey != null) {
      keys.add(type.tagKey);
    }
    type.allMembers().forEach(member -> keys.add(member.key()));
    VariantMap document =
        Json.COMPACT.read(Serializers.VARIANT_MAP, Json.COMPACT.write(serializer, value));
    assertWithMessage("%s", context)
        .that(document.keySet())
        .containsExactlyElementsIn(keys)
        .inOrder();

    byte[] reversed =
        Json.COMPACT.write(Serializers.VARIANT_MAP, reversed(type, serializer, value));
    assertWithMessage("%s with aliases, in reverse", context)
        .that(contents(Json.COMPACT.read(serializer, reversed)))
        .isEqualTo(expected);
  }

  /** Returns the properties last to first, which puts a tag last, and by alias if there is one. */
  private static VariantMap reversed(
      RandomClass type, Serializer<Object> serializer, Object value) {
    VariantMap map = serializer.toVariant(value).toMap();
    VariantMap reversed = new VariantMap();
    for (int i = map.size() - 1; i >= 0; i--) {
      String key = map.keyAt(i);
      boolean hasAlias =
          type.allMembers().stream()
              .anyMatch(member -> member.key().equals(key) && member.prefix().contains("aliases"));
      reversed.put(hasAlias ? RandomProgram.aliasOf(key) : key, map.get(key));
    }
    return reversed;
  }

  /** Returns a tree that is equal for values with equal contents. */
  private Object contents(Object value) {
    if (value == null || value instanceof Variant) {
      return value;
    } else if (value instanceof Optional<?> optional) {
      return optional.map(this::contents);
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(this::contents).toList();
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> contents(Array.get(value, i)))
          .toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new HashMap<>();
      map.forEach((key, item) -> entries.put(key, contents(item)));
      return entries;
    }
    RandomClass type = classes.get(value.getClass().getName());
    if (type == null) {
      return value;
    }
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("class", type.name));
    for (Member member : type.allMembers()) {
      try {
        fields.put(
            member.name(), contents(RandomClass.field(value.getClass(), member.name()).get(value)));
      } catch (IllegalAccessException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    return fields;
  }
}

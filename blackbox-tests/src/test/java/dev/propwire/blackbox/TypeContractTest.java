package dev.propwire.blackbox;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every supported type keeps its edge values through every channel. */
@ParameterizedClass
@MethodSource("dev.propwire.blackbox.Channel#all")
record TypeContractTest(Channel channel) {
  private static final EdgeValues EDGES = new EdgeValues();

  static Stream<Field> fields() {
    return Arrays.stream(Everything.class.getDeclaredFields())
        .filter(field -> !field.isSynthetic());
  }

  @ParameterizedTest
  @MethodSource("fields")
  void edgeValuesSurviveAsPropertiesAndAlone(Field field) throws IllegalAccessException {
    @SuppressWarnings("unchecked") // It only gets values that the field took.
    Serializer<Object> alone = (Serializer<Object>) Serializers.of(field.getGenericType());
    List<Object> values = new ArrayList<>(EDGES.of(field.getName()));
    values.add(field.get(new Everything()));
    for (Object value : values) {
      if (!channel.holdsOrRefuses(alone, value)) {
        continue;
      }
      Everything holder = new Everything();
      holder.aChar = 'x'; // XML cannot hold the initial U+0000.

      field.set(holder, value);
      assertSame(value, field.get(channel.copy(EverythingSerializer.INSTANCE, holder)));
      assertSame(value, channel.copy(alone, value));
    }
  }

  @Test
  void allTypesSurviveSideBySide() throws IllegalAccessException {
    Everything full = new Everything();
    for (Field field : fields().toList()) {
      List<Object> values = EDGES.of(field.getName());
      @SuppressWarnings("unchecked") // It only gets values that the field takes.
      Serializer<Object> alone = (Serializer<Object>) Serializers.of(field.getGenericType());
      for (Object value : values) {
        if (channel.holdsOrRefuses(alone, value)) {
          field.set(full, value);
        }
      }
    }
    Everything copy = channel.copy(EverythingSerializer.INSTANCE, full);
    for (Field field : fields().toList()) {
      assertSame(field.get(full), field.get(copy));
    }
  }

  private static void assertSame(Object expected, Object actual) {
    assertArrayEquals(new Object[] {comparable(expected)}, new Object[] {comparable(actual)});
  }

  /** Makes the order of a collection count, and gives queues an equality. */
  private static Object comparable(Object value) {
    return value instanceof Collection<?> items ? items.toArray() : value;
  }
}

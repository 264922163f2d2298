package dev.propwire.processor.shapes;

import java.util.function.Function;

/** A type as source text, with a way to make up its values. Arrays need its erasure. */
record RandomType(
    String source,
    boolean nullable,
    Function<Draw, Class<?>> erasure,
    Function<Draw, Object> maker) {

  static RandomType of(Class<?> type, String arguments, Function<Draw, Object> maker) {
    return new RandomType(
        type.getCanonicalName() + arguments, !type.isPrimitive(), draw -> type, maker);
  }

  /** For a type whose null reads back as its own kind of nothing. */
  RandomType neverNull() {
    return new RandomType(source, false, erasure, maker);
  }

  Object value(Draw draw) {
    return maker.apply(draw);
  }

  Object valueOrNull(Draw draw) {
    return nullable && draw.random().nextInt(8) == 0 ? null : value(draw);
  }
}

package dev.propwire.processor.shapes;

import dev.propwire.processor.Build;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** What making up a value needs: chance, the classes, and a source for each type variable. */
record Draw(Random random, Build build, int depth, List<Supplier<Object>> arguments) {
  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Goes into an object with these type arguments. */
  Draw into(List<RandomType> types) {
    Draw deeper = new Draw(random, build, depth + 1, arguments);
    return deeper.binding(types);
  }

  Draw binding(List<RandomType> types) {
    return new Draw(
        random,
        build,
        depth,
        types.stream().<Supplier<Object>>map(type -> () -> type.valueOrNull(this)).toList());
  }

  Class<?> load(String name) {
    try {
      return build.load(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}

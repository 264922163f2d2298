package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An element whose start tag has been read. Elements only say what their children are, and {@link
 * XmlReader} reads those, so that a level of nesting costs one small frame of the thread's stack.
 */
interface XmlElement {
  /**
   * How to read the element at hand, and where its value goes.
   *
   * @param asItem whether the value is the element itself, or else its content
   * @param inPlace whether to give an object as its draft
   * @param step puts the child's place in front of the path of a failure
   */
  record Child(
      Codec<?> codec,
      boolean asItem,
      boolean inPlace,
      Consumer<@Nullable Object> sink,
      Function<Exception, Failure> step) {
    Child within(Function<Exception, Failure> outerStep) {
      return new Child(codec, asItem, inPlace, sink, step.andThen(outerStep));
    }

    Child andThen(Runnable after) {
      return new Child(codec, asItem, inPlace, sink.andThen(unused -> after.run()), step);
    }
  }

  /** Moves to the next child that has a value, or to the end tag and returns null. */
  @Nullable Child next();

  /** Returns the value, after the last child. */
  @Nullable Object end();

  static XmlElement of(Supplier<@Nullable Child> next, Supplier<@Nullable Object> end) {
    return new XmlElement() {
      @Override
      public @Nullable Child next() {
        return next.get();
      }

      @Override
      public @Nullable Object end() {
        return end.get();
      }
    };
  }

  /** Returns an element that has been read to its end. */
  static XmlElement whole(@Nullable Object value) {
    return of(() -> null, () -> value);
  }

  /** Returns this element with its value converted. */
  default XmlElement then(Function<@Nullable Object, @Nullable Object> conversion) {
    return of(this::next, () -> conversion.apply(end()));
  }
}

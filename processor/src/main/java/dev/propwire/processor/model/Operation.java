package dev.propwire.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Computed} or {@code @Invokable} method. One that is both appears twice.
 *
 * @param parameters how the arguments of an invokable are converted
 * @param result how its result is; null if it is void
 */
public record Operation(
    Element origin,
    boolean isComputed,
    String name,
    List<TypeName> parameterTypes,
    TypeName returns,
    List<WireType> parameters,
    @Nullable WireType result) {
  public List<WireType> wireTypes() {
    return Stream.concat(parameters.stream(), Stream.ofNullable(result)).toList();
  }
}

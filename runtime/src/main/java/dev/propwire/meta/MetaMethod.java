package dev.propwire.meta;

import dev.propwire.SerializationException;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.Operations;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes one {@code @Invokable} method, and calls it on any object of its class. Get it from
 * {@link MetaClass#methods()}. Immutable and thread-safe.
 *
 * @param <T> the class that has the method
 */
public final class MetaMethod<T> {
  private final Operations.Member member;

  MetaMethod(Operations.Member member) {
    this.member = member;
  }

  /** Returns the name of the method. */
  public String name() {
    return member.operation().name();
  }

  /** Returns the serializer of each parameter. */
  public List<Serializer<?>> parameters() {
    List<Serializer<?>> all = new ArrayList<>();
    for (Codec<?> parameter : member.operation().parameters()) {
      all.add(MetaInternals.serializerOf(parameter));
    }
    return List.copyOf(all);
  }

  /** Returns the serializer of what {@link #invoke} returns, or null if the method is void. */
  public @Nullable Serializer<Object> result() {
    Codec<?> result = member.operation().result();
    return result == null ? null : MetaInternals.serializerOf(result);
  }

  /**
   * Calls the method as {@link MetaClass#invoke(Object, String, Object...)} does, with arguments
   * that may be Java values or variants. Returns the very object that the method returns; null if
   * it is void.
   *
   * @throws IllegalArgumentException if there is not one argument for each parameter
   * @throws SerializationException if an argument does not fit
   */
  public @Nullable Object invoke(T object, List<?> arguments) {
    if (arguments.size() != member.operation().parameters().size()) {
      throw new IllegalArgumentException(this + " cannot take " + arguments.size() + " arguments");
    }
    return LiveObjects.invoke(member, object, arguments);
  }

  @Override
  public String toString() {
    return member.owner().name() + "." + name() + "/" + member.operation().parameters().size();
  }
}

package dev.propwire.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a property's field and annotations say, apart from its type. A subclass inherits it as it
 * is.
 *
 * @param converter the class of a {@code @ConvertWith} on the field
 * @param streamAs what {@code @StreamAs} says
 * @param since the revision that added the property, or 0
 */
public record Declaration(
    String name,
    String key,
    List<String> aliases,
    Set<Trait> traits,
    @Nullable String defaultText,
    @Nullable ClassName converter,
    @Nullable StreamLayout streamAs,
    int since) {
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the declaration of a getter for a subclass that adds a setter. */
  public Declaration withSetter() {
    Set<Trait> others = EnumSet.copyOf(traits);
    others.remove(Trait.FINAL);
    return new Declaration(name, key, aliases, others, defaultText, converter, streamAs, since);
  }
}

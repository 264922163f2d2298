package dev.propwire.processor.read;

import dev.propwire.processor.model.Declaration;
import dev.propwire.processor.model.Trait;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A property whose type is not yet resolved.
 *
 * @param element the field or getter, or null if the property is inherited
 * @param converter the value of {@code @ConvertWith}: a type, or a string if it is not resolved
 */
record Field(
    Declaration declaration,
    TypeMirror type,
    @Nullable Element element,
    @Nullable Object converter) {
  String name() {
    return declaration.name();
  }

  boolean is(Trait trait) {
    return declaration.is(trait);
  }
}

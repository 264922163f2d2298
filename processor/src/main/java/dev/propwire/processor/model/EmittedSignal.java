package dev.propwire.processor.model;

import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Element;

/**
 * An {@code @Emits} field.
 *
 * @param valueType the type argument of its {@code Emitter}
 */
public record EmittedSignal(
    Element origin, String name, boolean isPrivate, TypeName valueType, WireType wire) {}

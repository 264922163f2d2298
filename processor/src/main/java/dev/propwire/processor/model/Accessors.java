package dev.propwire.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * The methods through which a property is reached.
 *
 * @param getter the class's own getter, of the field's type
 * @param setter the class's own setter
 * @param anyGetter the getter that a subclass such as a lazy proxy may override: the class's own, a
 *     generated one, or one of another type
 * @param anyGetterIsExact whether that has the field's type
 * @param hasGeneratedSetter whether a generated interface has a setter for it
 */
public record Accessors(
    @Nullable String getter,
    @Nullable String setter,
    @Nullable String anyGetter,
    boolean anyGetterIsExact,
    boolean hasGeneratedSetter) {}

package dev.propwire.internal.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @Invokable} method or, without parameters, a {@code @Computed} method or an
 * {@code @Emits} field.
 *
 * @param result the codec of what it returns or emits, or null if it is void
 */
public record Operation(String name, List<Codec<?>> parameters, @Nullable Codec<?> result) {}

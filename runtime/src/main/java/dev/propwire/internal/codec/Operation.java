package dev.propwire.internal.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @Invokable} method.
 *
 * @param result the codec of what it returns, or null if it is void
 */
public record Operation(String name, List<Codec<?>> parameters, @Nullable Codec<?> result) {}

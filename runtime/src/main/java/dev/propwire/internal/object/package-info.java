/**
 * Not API. The rules for reading and writing a property class, in {@code Draft} and {@code
 * Members}, and their drivers for keyed formats, streams and variants. It may use the scalars, the
 * containers and the signals.
 */
@NullMarked
package dev.propwire.internal.object;

import org.jspecify.annotations.NullMarked;

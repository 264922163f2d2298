/**
 * Qt's geometry and colour types as immutable records. Each has a string form, the same in every
 * locale and on every JDK, that {@code toString} writes and {@code parse} reads.
 */
@NullMarked
package dev.propwire.value;

import org.jspecify.annotations.NullMarked;

/** The formats. Each reads and writes any type that has a serializer. */
@NullMarked
package dev.propwire.format;

import org.jspecify.annotations.NullMarked;

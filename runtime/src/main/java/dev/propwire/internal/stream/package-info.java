/** Not API. The positional formats. */
@NullMarked
package dev.propwire.internal.stream;

import org.jspecify.annotations.NullMarked;

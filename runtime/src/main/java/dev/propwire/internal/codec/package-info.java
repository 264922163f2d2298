/** Not API. A codec for each kind of type, and the base class of the generated ones. */
@NullMarked
package dev.propwire.internal.codec;

import org.jspecify.annotations.NullMarked;

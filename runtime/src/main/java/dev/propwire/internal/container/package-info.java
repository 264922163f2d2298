/**
 * Not API. The codecs of what holds other values: collections, arrays, maps, optionals and
 * converted types. It may use the scalars, and knows nothing of property classes.
 */
@NullMarked
package dev.propwire.internal.container;

import org.jspecify.annotations.NullMarked;

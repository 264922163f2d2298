/**
 * Not API. What the formats with keys share: prepared keys, the rules for odd keys, and
 * conversions.
 */
@NullMarked
package dev.propwire.internal.keyed;

import org.jspecify.annotations.NullMarked;

/**
 * Not API. The codec of variants, and their layouts in both kinds of stream. It may use all other
 * codecs.
 */
@NullMarked
package dev.propwire.internal.variant;

import org.jspecify.annotations.NullMarked;

/**
 * Not API. The codecs of the types that have a text form. It may use the readers and writers, and
 * Qt's layouts.
 */
@NullMarked
package dev.propwire.internal.scalar;

import org.jspecify.annotations.NullMarked;

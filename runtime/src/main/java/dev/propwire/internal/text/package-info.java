/** Not API. Numbers, UTF-8 and times, converted straight in byte buffers. */
@NullMarked
package dev.propwire.internal.text;

import org.jspecify.annotations.NullMarked;

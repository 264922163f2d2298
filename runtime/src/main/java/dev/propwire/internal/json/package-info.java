/** Not API. JSON, read and written as UTF-8 bytes. */
@NullMarked
package dev.propwire.internal.json;

import org.jspecify.annotations.NullMarked;

/** Not API. Errors on their way out, and what readers and writers of all formats share. */
@NullMarked
package dev.propwire.internal;

import org.jspecify.annotations.NullMarked;

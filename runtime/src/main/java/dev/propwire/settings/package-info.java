/** Settings files that are shared with Qt programs. */
@NullMarked
package dev.propwire.settings;

import org.jspecify.annotations.NullMarked;

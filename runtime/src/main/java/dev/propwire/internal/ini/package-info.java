/** Not API. The INI files of QSettings. */
@NullMarked
package dev.propwire.internal.ini;

import org.jspecify.annotations.NullMarked;

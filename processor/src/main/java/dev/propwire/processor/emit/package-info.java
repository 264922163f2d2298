/** Turns a valid model into source files. */
@NullMarked
package dev.propwire.processor.emit;

import org.jspecify.annotations.NullMarked;

/** The rules that a model must keep. */
@NullMarked
package dev.propwire.processor.check;

import org.jspecify.annotations.NullMarked;

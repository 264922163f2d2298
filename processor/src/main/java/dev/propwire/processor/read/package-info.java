/** Turns elements and annotations into the model. The one place that inspects mirrors. */
@NullMarked
package dev.propwire.processor.read;

import org.jspecify.annotations.NullMarked;

/** The annotation processor: it reads elements into a model, checks the model, and emits source. */
@NullMarked
package dev.propwire.processor;

import org.jspecify.annotations.NullMarked;

/** A birthday party, as a model of how to use Propwire. */
@NullMarked
package dev.propwire.sample;

import org.jspecify.annotations.NullMarked;

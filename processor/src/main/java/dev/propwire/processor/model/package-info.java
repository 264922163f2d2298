/** What the processor knows about a type, as immutable data with resolved names. */
@NullMarked
package dev.propwire.processor.model;

import org.jspecify.annotations.NullMarked;

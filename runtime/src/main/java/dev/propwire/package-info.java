/** What every format shares: the exception for bad data, and the limits on input. */
@NullMarked
package dev.propwire;

import org.jspecify.annotations.NullMarked;

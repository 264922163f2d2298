/** Times Propwire against other libraries. {@link dev.propwire.bench.Report} is the entry point. */
@NullMarked
package dev.propwire.bench;

import org.jspecify.annotations.NullMarked;

/**
 * Signals, and the objects whose properties emit them. {@link dev.propwire.signal.Signal} states
 * the rules that every emission follows.
 */
@NullMarked
package dev.propwire.signal;

import org.jspecify.annotations.NullMarked;

/**
 * Not API. Qt's stream layouts of single values: dates, colours, integers and the ids of types. It
 * may use variants and the stream's reader and writer, and no codec.
 */
@NullMarked
package dev.propwire.internal.qt;

import org.jspecify.annotations.NullMarked;

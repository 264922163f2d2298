/** Not API. CBOR (RFC 8949). */
@NullMarked
package dev.propwire.internal.cbor;

import org.jspecify.annotations.NullMarked;

/**
 * Annotations that turn fields into properties. The processor reads them; nothing reads them at run
 * time.
 */
package dev.propwire.annotations;

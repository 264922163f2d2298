/** What describes a type: serializers, converters and meta-objects. */
@NullMarked
package dev.propwire.meta;

import org.jspecify.annotations.NullMarked;

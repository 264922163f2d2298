/** Values whose type is known only at run time: Qt's QVariant and QJsonValue in one. */
@NullMarked
package dev.propwire.variant;

import org.jspecify.annotations.NullMarked;

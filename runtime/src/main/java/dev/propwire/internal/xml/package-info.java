/** Not API. XML documents, written once over the tables that describe classes. */
@NullMarked
package dev.propwire.internal.xml;

import org.jspecify.annotations.NullMarked;

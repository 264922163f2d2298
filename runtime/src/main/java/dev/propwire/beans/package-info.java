/** The bridge to clients of JavaBeans, such as Swing. It needs the module {@code java.desktop}. */
@NullMarked
package dev.propwire.beans;

import org.jspecify.annotations.NullMarked;

/**
 * Not API. What generated code links against, listed in docs/linkage.txt: nothing here is ever
 * removed. {@code Codec} is the base of all codecs, and uses only the readers and writers. The
 * other classes hold no rule, and forward to the packages of the codecs.
 */
@NullMarked
package dev.propwire.internal.codec;

import org.jspecify.annotations.NullMarked;

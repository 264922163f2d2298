package dev.propwire.internal.codec;

import dev.propwire.internal.container.ForwardingCodec;

/**
 * A codec under the name by which the generated code of 0.1.0 knows it. Whoever keeps one takes the
 * real codec out of it.
 */
abstract class MovedCodec<T> extends ForwardingCodec<T> {
  MovedCodec(Codec<?> real) {
    super(real);
  }

  @Override
  public final <V> Codec<V> typed() {
    return target().typed();
  }
}

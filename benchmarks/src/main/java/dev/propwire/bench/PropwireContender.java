package dev.propwire.bench;

import dev.propwire.format.Format;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import org.jspecify.annotations.Nullable;

/** Propwire's generated serializer in any format. */
final class PropwireContender<T> implements Contender<T> {
  private final Format format;
  private final Serializer<T> serializer;

  PropwireContender(Format format, Class<T> type) {
    this.format = format;
    this.serializer = Serializers.of(type);
  }

  @Override
  public @Nullable T read(byte[] bytes) {
    return format.read(serializer, bytes);
  }

  @Override
  public byte[] write(T value) {
    return format.write(serializer, value);
  }
}

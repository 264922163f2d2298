package dev.propwire.bench;

import dev.propwire.bench.model.Crowd;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Propwire's generated serializer in any format. */
class PropwireContender<T> implements Contender<T> {
  private final Format format;
  final Serializer<T> serializer;

  PropwireContender(Format format, Class<T> type) {
    this.format = format;
    this.serializer = Serializers.of(type);
  }

  @Override
  public @Nullable T read(byte[] bytes) throws IOException {
    return format.read(serializer, bytes);
  }

  @Override
  public byte[] write(T value) {
    return format.write(serializer, value);
  }

  /** Returns a contender that reads JSON from a stream. */
  static <T> Contender<T> streaming(Class<T> type) {
    return new PropwireContender<>(Json.COMPACT, type) {
      @Override
      public @Nullable T read(byte[] bytes) throws IOException {
        return Json.COMPACT.read(serializer, new ByteArrayInputStream(bytes));
      }
    };
  }

  /** Returns a JSON contender, after filling the JIT's profiles with other classes and formats. */
  static <T> Contender<T> busy(Class<T> type) {
    for (int round = 0; round < 100; round++) {
      for (Class<?> other : Crowd.class.getDeclaredClasses()) {
        useEveryFormat(Serializers.of(other));
      }
    }
    return new PropwireContender<>(Json.COMPACT, type);
  }

  private static <T> void useEveryFormat(Serializer<T> other) {
    T value = other.fromVariant(other.toVariant(Json.COMPACT.read(other, Crowd.JSON)));
    for (Format format :
        List.of(Json.COMPACT, Json.INDENTED, Cbor.DEFAULT, DataStream.DEFAULT, DataStream.QT_6)) {
      format.read(other, format.write(other, value));
    }
  }
}

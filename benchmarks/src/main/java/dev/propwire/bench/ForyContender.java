package dev.propwire.bench;

import java.util.stream.Stream;
import org.apache.fory.Fory;

/** Fory's Java format with registered classes, a fixed schema, and no reference tracking. */
final class ForyContender<T> implements Contender<T> {
  private final Fory fory =
      Fory.builder()
          .withXlang(false)
          .withCompatible(false)
          .withRefTracking(false)
          .withAsyncCompilation(false)
          .withBufferSizeLimitBytes(16 << 20)
          .build();
  private final Class<T> type;

  ForyContender(Class<T> type) {
    this.type = type;
    Stream.of(type.getNestMembers()).forEach(fory::register);
  }

  @Override
  public T read(byte[] bytes) {
    return type.cast(fory.deserialize(bytes));
  }

  @Override
  public byte[] write(T value) {
    return fory.serialize(value);
  }
}

package dev.propwire.bench;

import org.apache.fory.json.ForyJson;

/** Fory JSON, compiled before it is used, and allowed to keep a buffer for the largest document. */
final class ForyJsonContender<T> implements Contender<T> {
  private final ForyJson json =
      ForyJson.builder()
          .withAsyncCompilation(false)
          .writeNullFields(true)
          .withBufferSizeLimitBytes(16 << 20)
          .build();
  private final Class<T> type;

  ForyJsonContender(Class<T> type) {
    this.type = type;
  }

  @Override
  public T read(byte[] bytes) {
    return json.fromJson(bytes, type);
  }

  @Override
  public byte[] write(T value) {
    return json.toJsonBytes(value);
  }
}

package dev.propwire.bench;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONWriter;
import java.nio.charset.StandardCharsets;

/** fastjson2, whose models keep their declared key order. */
record Fastjson2Contender<T>(Class<T> type) implements Contender<T> {
  private static final JSONWriter.Context WITH_NULLS =
      new JSONWriter.Context(JSONWriter.Feature.WriteNulls);

  @Override
  public T read(byte[] bytes) {
    return JSON.parseObject(bytes, type);
  }

  @Override
  public byte[] write(T value) {
    return JSON.toJSONBytes(value, StandardCharsets.UTF_8, WITH_NULLS);
  }
}

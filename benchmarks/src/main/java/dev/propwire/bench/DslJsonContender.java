package dev.propwire.bench;

import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * dsl-json with its generated converters and a reused reader and writer. Its default precision
 * misreads doubles, so it is set to exact.
 */
final class DslJsonContender<T> implements Contender<T> {
  private final DslJson<Object> json;
  private final Class<T> type;
  private final JsonWriter writer;

  private final JsonWriter.WriteObject<T> encoder;

  DslJsonContender(Class<T> type, DslJson.Settings<Object> settings) {
    json = new DslJson<>(settings.doublePrecision(JsonReader.DoublePrecision.EXACT));
    this.type = type;
    writer = json.newWriter();

    encoder = Objects.requireNonNull(json.tryFindWriter(type));
  }

  /** The least set-up that binds nested lists. */
  static <T> DslJsonContender<T> basic(Class<T> type) {
    return new DslJsonContender<>(type, com.dslplatform.json.runtime.Settings.basicSetup());
  }

  /** The set-up that starts fastest: only the generated converters. */
  static <T> DslJsonContender<T> bare(Class<T> type) {
    return new DslJsonContender<>(type, new DslJson.Settings<>().includeServiceLoader());
  }

  @Override
  public @Nullable T read(byte[] bytes) throws IOException {
    return json.deserialize(type, bytes, bytes.length);
  }

  @Override
  public byte[] write(T value) {
    writer.reset();
    encoder.write(writer, value);
    return writer.toByteArray();
  }
}

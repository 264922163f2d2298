package dev.propwire.bench;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;

/** Jackson's data binding, with the reader and writer prepared. */
final class JacksonContender<T> implements Contender<T> {
  private final ObjectReader reader;
  private final ObjectWriter writer;

  private JacksonContender(ObjectMapper mapper, Class<T> type) {
    this.reader = mapper.readerFor(type);
    this.writer = mapper.writerFor(type);
  }

  /** Blackbird is left out: it speeds up getters and setters, and the models have only fields. */
  static <T> Contender<T> json(Class<T> type) {
    return new JacksonContender<>(
        JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build(),
        type);
  }

  @Override
  public T read(byte[] bytes) throws IOException {
    return reader.readValue(bytes);
  }

  @Override
  public byte[] write(T value) throws IOException {
    return writer.writeValueAsBytes(value);
  }
}

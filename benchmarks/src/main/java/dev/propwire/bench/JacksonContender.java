package dev.propwire.bench;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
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
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build(),
        type);
  }

  static <T> Contender<T> cbor(Class<T> type) {
    return new JacksonContender<>(new CBORMapper(), type);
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

package dev.propwire.bench;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A contender with the bytes that it reads and the object that it writes. */
final class Workload<T> {
  private final Contender<T> contender;
  private final T value;
  private final byte[] input;

  private Workload(Contender<T> contender, T value, byte[] input) {
    this.contender = contender;
    this.value = value;
    this.input = input;
  }

  /** Throws {@link IllegalStateException} if the contender misreads or miswrites the document. */
  static <T> Workload<T> checked(Entrant entrant, Class<T> type, byte[] json) throws IOException {
    Reference reference = new Reference(json);
    Contender<T> contender = entrant.prepare(type);
    T value = reference.bind(type);
    byte[] input = contender.write(value);
    if (entrant.suite.exchangesJson) {
      reference.checkJson(input);
      input = json;
    }
    reference.checkObject(contender.read(input));
    return new Workload<>(contender, value, input);
  }

  @Nullable T read() throws IOException {
    return contender.read(input);
  }

  byte[] write() throws IOException {
    return contender.write(value);
  }
}

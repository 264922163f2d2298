package dev.propwire.bench;

import dev.propwire.variant.Variant;
import java.io.IOException;
import java.util.Objects;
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
  static Workload<?> checked(Entrant entrant, Document document) throws IOException {
    return checked(entrant.suite, entrant.prepare(document.type), document);
  }

  @SuppressWarnings("unchecked") // The contender was prepared for the document's class.
  private static <T> Workload<T> checked(Suite suite, Contender<T> contender, Document document)
      throws IOException {
    byte[] json = document.load();
    Reference reference = new Reference(json);
    T value =
        suite == Suite.VARIANTS
            ? Objects.requireNonNull(contender.read(json))
            : (T) reference.bind(document.type);
    byte[] input = contender.write(value);
    if (suite.exchangesJson()) {
      reference.checkJson(input);
      input = Rewrites.inputFor(suite, json);
    }
    Object read = contender.read(input);
    reference.checkObject(read instanceof Variant variant ? variant.toJava() : read);
    return new Workload<>(contender, value, input);
  }

  int inputSize() {
    return input.length;
  }

  @Nullable T read() throws IOException {
    return contender.read(input);
  }

  byte[] write() throws IOException {
    return contender.write(value);
  }
}

package dev.propwire.bench;

import dev.propwire.bench.model.Order;
import dev.propwire.bench.model.OrderSerializer;
import dev.propwire.format.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Times one library's first read and write of the small document, from before its first class is
 * loaded.
 */
public final class FirstUse {
  private FirstUse() {}

  /**
   * Takes a library's label, reads the document from standard input, and prints the microseconds
   * and the JSON.
   */
  public static void main(String[] args) throws IOException {
    byte[] json = System.in.readAllBytes();
    long start = System.nanoTime();
    byte[] written =
        switch (args[0]) {
          case "propwire" -> WithPropwire.copy(json);
          case "dsl-json" -> copy(DslJsonContender.bare(Order.class), json);
          case "fastjson2" -> copy(new Fastjson2Contender<>(Order.class), json);
          default -> copy(JacksonContender.json(Order.class), json);
        };
    long micros = (System.nanoTime() - start) / 1000;
    System.out.println(micros);
    System.out.writeBytes(written);
    System.out.flush();
  }

  /** A class of its own, so that verifying this one loads nothing of Propwire early. */
  private static final class WithPropwire {
    static byte[] copy(byte[] json) {
      return Json.COMPACT.write(
          OrderSerializer.INSTANCE, Json.COMPACT.read(OrderSerializer.INSTANCE, json));
    }
  }

  private static byte[] copy(Contender<Order> contender, byte[] json) throws IOException {
    return contender.write(Objects.requireNonNull(contender.read(json)));
  }

  /** Runs {@link #main} in a fresh JVM, and checks what it wrote. */
  static Sample measure(Settings settings, Entrant entrant) throws IOException {
    String java =
        settings.jvm != null
            ? settings.jvm
            : Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                FirstUse.class.getName(),
                entrant.label)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    byte[] json = Document.SMALL.load();
    try (OutputStream in = process.getOutputStream()) {
      in.write(json);
    }
    String[] lines =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\\R", 2);
    new Reference(json).checkJson(lines[1].getBytes(StandardCharsets.UTF_8));
    return new Sample(Double.parseDouble(lines[0]), Double.NaN);
  }
}

package dev.propwire.bench;

import dev.propwire.bench.model.Order;
import dev.propwire.bench.model.OrderSerializer;
import dev.propwire.format.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends JSON arrays of 10 MB, 100 MB and 1 GB through {@code Json.elements}, and prints the time of
 * each. They are made as they are read, so run it in a heap far smaller than they are.
 */
public final class LargeArray {
  private static final int ROUNDS = 3;

  private LargeArray() {}

  /** An array of one element, repeated. */
  private static final class Repeated extends InputStream {
    private final byte[] element;
    private long left;
    private ByteBuffer part = ByteBuffer.wrap(new byte[] {'['});

    Repeated(byte[] element, long count) {
      this.element = Arrays.copyOf(element, element.length + 1);
      this.left = count;
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) {
      int count = 0;
      while (count < length && (part.hasRemaining() || nextElement())) {
        int taken = Math.min(length - count, part.remaining());
        part.get(into, from + count, taken);
        count += taken;
      }
      return count == 0 && length > 0 ? -1 : count;
    }

    private boolean nextElement() {
      if (left == 0) {
        return false;
      }
      element[element.length - 1] = (byte) (--left == 0 ? ']' : ',');
      part = ByteBuffer.wrap(element);
      return true;
    }
  }

  public static void main(String[] args) throws IOException {
    byte[] element;
    try (InputStream in =
        Objects.requireNonNull(LargeArray.class.getResourceAsStream("order.json"))) {
      element =
          Json.COMPACT.write(
              OrderSerializer.INSTANCE, Json.COMPACT.read(OrderSerializer.INSTANCE, in));
    }
    System.out.println("heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
    seconds(element, 300_000_000); // Warms up.
    long[] sizes = {10_000_000, 100_000_000, 1_000_000_000};
    double[][] times = new double[sizes.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < sizes.length; i++) {
        times[i][round] = seconds(element, sizes[i]);
      }
    }
    for (int i = 0; i < sizes.length; i++) {
      Arrays.sort(times[i]);
      System.out.printf(
          Locale.ROOT, "%,d MB: %.3f s%n", sizes[i] / 1_000_000, times[i][ROUNDS / 2]);
    }
  }

  private static double seconds(byte[] element, long size) throws IOException {
    long count = size / (element.length + 1);
    long start = System.nanoTime();
    try (Stream<@Nullable Order> orders =
        Json.COMPACT.elements(OrderSerializer.INSTANCE, new Repeated(element, count))) {
      if (orders.filter(Objects::nonNull).count() != count) {
        throw new IllegalStateException("Elements were lost");
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }
}

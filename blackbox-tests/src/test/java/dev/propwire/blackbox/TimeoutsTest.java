package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.Limits;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Json;
import dev.propwire.format.ValueReader;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Readers on a socket that falls quiet. */
class TimeoutsTest {
  /** Gives one byte at a time, and times out a few times at one position. */
  private static final class Quiet extends InputStream {
    private final byte[] bytes;
    private final int quietAt;
    private int timeouts = 5;
    private int at;

    Quiet(byte[] bytes, int quietAt) {
      this.bytes = bytes;
      this.quietAt = quietAt;
    }

    @Override
    public int read() throws IOException {
      if (at == quietAt && timeouts-- > 0) {
        throw new SocketTimeoutException();
      }
      return at < bytes.length ? bytes[at++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int next = read();
      into[offset] = (byte) next;
      return next < 0 ? -1 : 1;
    }
  }

  private static <T> T patiently(ValueReader reader, Serializer<T> serializer) throws IOException {
    while (true) {
      try {
        return reader.read(serializer);
      } catch (SocketTimeoutException expected) {
        // The reader is asked again.
      }
    }
  }

  @Test
  void jsonGoesOnAnywhereBetweenValuesInEveryEncoding() throws IOException {
    String text = "[1] \r\n/* a **/ // b\n[2]";
    for (int width = 1; width <= 2; width++) {
      byte[] bytes = text.getBytes(width == 1 ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16LE);
      for (int at = 3 * width; at <= bytes.length - 3 * width; at++) {
        ValueReader reader = Json.COMPACT.lenient().reader(new Quiet(bytes, at));

        assertThat(patiently(reader, Serializers.VARIANT).toString()).isEqualTo("[1]");
        assertThat(patiently(reader, Serializers.VARIANT).toString()).isEqualTo("[2]");
      }
    }
  }

  @Test
  void timeoutsDoNotCountAsNesting() throws IOException {
    Limits shallow = Limits.DEFAULT.withMaxDepth(2);
    Pet pet = new Pet("Rex", 4);
    for (Format format :
        List.of(
            DataStream.QT_6.limits(shallow),
            DataStream.DEFAULT.limits(shallow),
            Cbor.DEFAULT.limits(shallow))) {
      InputStream stream = new Quiet(format.write(PetSerializer.INSTANCE, pet), 0);
      ValueReader reader =
          format instanceof Cbor cbor ? cbor.reader(stream) : ((DataStream) format).reader(stream);

      assertThat(patiently(reader, PetSerializer.INSTANCE)).isEqualTo(pet);
    }
  }

  private static Iterator<String> elements(int quietAt) throws IOException {
    byte[] bytes = "[\"a\" /**/, /**/ \"b\" ]".getBytes(StandardCharsets.UTF_8);
    return Json.COMPACT
        .lenient()
        .elements(Serializers.STRING, new Quiet(bytes, quietAt))
        .iterator();
  }

  @Test
  void elementsGoOnAnywhereBetweenTwo() throws IOException {
    for (int at = 4; at <= 16; at++) {
      Iterator<String> elements = elements(at);
      assertThat(elements.next()).isEqualTo("a");
      for (int i = 0; i < 5; i++) {
        assertThrows(UncheckedIOException.class, elements::hasNext);
      }

      assertThat(elements.next()).isEqualTo("b");
      assertThat(elements.hasNext()).isFalse();
    }
  }

  @Test
  void timeoutWithinAnElementIsNotTakenForTheEnd() throws IOException {
    Iterator<String> elements = elements(2);

    assertThrows(UncheckedIOException.class, elements::hasNext);
    assertThrows(IllegalStateException.class, elements::hasNext);
  }
}

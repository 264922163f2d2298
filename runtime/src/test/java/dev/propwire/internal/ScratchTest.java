package dev.propwire.internal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.testing.GcFinalization;
import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ScratchTest {
  @Test
  void aBufferIsReusedButNeverLentTwice() {
    Scratch outer = Scratch.borrow();
    assertThat(Scratch.borrow().bytes()).isNotSameInstanceAs(outer.bytes());
    outer.giveBack();
    assertThat(Scratch.borrow()).isSameInstanceAs(outer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aDocumentInAnyEncodingReturnsItsBuffer(String encoding) throws IOException {
    Serializer<Map<String, String>> maps =
        Serializers.mapOf(Serializers.STRING, Serializers.STRING);
    Map<String, String> value = Map.of("text", "é\uD83D\uDE00".repeat(5000));
    Scratch pooled = Scratch.borrow();
    pooled.giveBack();
    for (Format format : List.of(Json.COMPACT, Xml.DEFAULT, Ini.DEFAULT)) {
      String text = new String(format.write(maps, value), StandardCharsets.UTF_8);
      byte[] bytes = text.getBytes(Charset.forName(encoding));
      assertThat(format.read(maps, bytes)).isEqualTo(value);
      assertThat(format.read(maps, new ByteArrayInputStream(bytes))).isEqualTo(value);
      byte[] damaged = Arrays.copyOf(bytes, bytes.length + 1);
      damaged[bytes.length] = (byte) 0xD8;
      assertThrows(SerializationException.class, () -> format.read(maps, damaged));

      Scratch next = Scratch.borrow();
      next.giveBack();
      assertThat(next).isSameInstanceAs(pooled);
    }
  }

  @Test
  void hugeBuffersAreNotKept() {
    Scratch scratch = Scratch.borrow();
    List<WeakReference<?>> huge =
        List.of(
            new WeakReference<>(scratch.grow(scratch.bytes(), 0, 0, 8 << 20)),
            new WeakReference<>(scratch.chars(1 << 20)),
            new WeakReference<>(scratch.grow(new long[1 << 19])));
    scratch.giveBack();
    huge.forEach(GcFinalization::awaitClear);
    assertThat(Scratch.borrow()).isSameInstanceAs(scratch);
  }

  @Test
  void manyThreadsWithFailuresNeverSeeEachOthersBytes() throws Exception {
    List<Callable<Integer>> tasks = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      String text = ("é" + i).repeat(i * 20 + 1);
      tasks.add(() -> copyAmidFailures(text));
    }
    ExecutorService threads =
        Runtime.version().feature() >= 21
            ? (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null)
            : Executors.newFixedThreadPool(100);
    try {
      for (Future<Integer> copies : threads.invokeAll(tasks)) {
        assertThat(copies.get()).isEqualTo(3);
      }
    } finally {
      threads.shutdown();
    }
  }

  private static int copyAmidFailures(String text) throws IOException {
    int equal = 0;
    for (Format format : List.of(Json.COMPACT, Cbor.DEFAULT, DataStream.DEFAULT)) {
      byte[] bytes = format.write(Serializers.STRING, text);
      assertThrows(
          SerializationException.class,
          () ->
              format.read(
                  Serializers.STRING, new ByteArrayInputStream(bytes, 0, bytes.length - 1)));
      InputStream yielding =
          new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int from, int length) {
              LockSupport.parkNanos(1000);
              return super.read(into, from, Math.min(length, 2000));
            }
          };
      equal += text.equals(format.read(Serializers.STRING, yielding)) ? 1 : 0;
    }
    return equal;
  }
}

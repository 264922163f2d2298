package dev.propwire.internal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.testing.GcFinalization;
import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

final class ScratchTest {
  @Test
  void aBufferIsReusedButNeverLentTwice() {
    Scratch outer = Scratch.borrow();
    assertThat(Scratch.borrow().bytes()).isNotSameInstanceAs(outer.bytes());
    outer.giveBack();
    assertThat(Scratch.borrow()).isSameInstanceAs(outer);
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

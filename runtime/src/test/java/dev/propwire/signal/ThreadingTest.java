package dev.propwire.signal;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ThreadingTest {
  private static final int THREADS = 4;

  /** Runs {@code work} on every thread at once, given the thread's number, and waits for all. */
  private static void together(IntConsumer work) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      int thread = i;
      tasks.add(
          () -> {
            start.await();
            work.accept(thread);
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Void> result : pool.invokeAll(tasks)) {
        result.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void racingFirstConnectionsAreAllKept() throws Exception {
    List<Gauge> gauges = Stream.generate(Gauge::new).limit(10_000).toList();
    AtomicInteger calls = new AtomicInteger();
    together(
        thread -> {
          for (Gauge gauge : gauges) {
            Signal<?> own = thread % 2 == 0 ? gauge.levelChanged() : gauge.tagChanged();
            own.connect(value -> calls.incrementAndGet());
            gauge.propertyChanged().connect(name -> calls.incrementAndGet());
          }
        });
    for (Gauge gauge : gauges) {
      gauge.setLevel(1);
      gauge.setTag("a");
    }
    assertThat(calls.get()).isEqualTo(gauges.size() * THREADS * 3);
  }

  @Test
  void otherThreadsConnectAndCloseWhileOneEmits() throws Exception {
    Gauge gauge = new Gauge();
    AtomicInteger heard = new AtomicInteger();
    AtomicInteger passing = new AtomicInteger();
    gauge.levelChanged().connect(level -> assertThat(level).isEqualTo(heard.incrementAndGet()));
    CountDownLatch connecting = new CountDownLatch(THREADS - 1);
    together(
        thread -> {
          if (thread == 0) {
            do {
              gauge.setLevel(gauge.level + 1);
            } while (connecting.getCount() > 0);
            return;
          }
          try {
            for (int i = 0; i < 20_000; i++) {
              gauge
                  .levelChanged()
                  .connectWithPrevious(
                      (previous, current) -> {
                        assertThat(previous).isEqualTo(current - 1);
                        passing.incrementAndGet();
                      })
                  .close();
            }
          } finally {
            connecting.countDown();
          }
        });
    passing.set(0);
    gauge.setLevel(gauge.level + 1);
    assertThat(heard.get()).isEqualTo(gauge.level);
    assertThat(passing.get()).isEqualTo(0);
  }

  @Test
  void separateObjectsEmitOnTheirOwnThreadsUndisturbed() throws Exception {
    together(
        thread -> {
          Thread self = Thread.currentThread();
          Gauge gauge = new Gauge();
          List<Integer> seen = new ArrayList<>();
          gauge.levelChanged().connect(level -> gauge.setLevel(Math.min(level + 1, 5_000)));
          gauge.levelChanged().connect(seen::add);
          gauge
              .levelChanged()
              .connect(level -> assertThat(Thread.currentThread()).isSameInstanceAs(self));
          gauge.setLevel(1);
          assertThat(seen).isEqualTo(IntStream.rangeClosed(1, 5_000).boxed().toList());
        });
  }
}

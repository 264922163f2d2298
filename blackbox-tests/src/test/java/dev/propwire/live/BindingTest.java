package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.live.Gauge.boundTo;
import static dev.propwire.live.Gauge.record;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.annotations.Notify;
import dev.propwire.signal.Binding;
import dev.propwire.signal.BindingLoopException;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.variant.VariantMap;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rules of bindings, among them the faults that users report of other libraries. */
final class BindingTest {
  private final Gauge source = new Gauge();
  private int runs;

  static final class Clamped extends Gauge {
    @Override
    public void setLevel(int level) {
      super.setLevel(Math.min(level, Math.max(10, getLevel())));
    }
  }

  static final class Invoice extends Notifier implements BindingTest_InvoiceProperties {
    @Notify private int price;
    @Notify private final ObservableList<String> items = new ObservableList<>();
    @Notify private transient int total;

    Invoice() {
      bindTotal(() -> getPrice() * getItems().size());
    }
  }

  private int counted(int value) {
    runs++;
    return value;
  }

  static boolean isCollected(WeakReference<?> reference) {
    for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
      System.gc();
    }
    return reference.refersTo(null);
  }

  @Test
  void diamondRunsOnceAndShowsNoMixOfOldAndNew() {
    Gauge left = boundTo(() -> source.getLevel() + 1);
    Binding<Integer> right = Binding.of(() -> source.getLevel() * 10);
    Gauge bottom = boundTo(() -> counted(left.getLevel() + right.get()));
    List<String> seen = new ArrayList<>();
    for (Gauge gauge : List.of(source, left, bottom)) {
      gauge
          .levelChanged()
          .connect(
              unused -> seen.add(left.getLevel() + " " + right.get() + " " + bottom.getLevel()));
    }

    source.setLevel(2);

    assertThat(seen).containsExactly("3 20 23", "3 20 23", "3 20 23");
    assertThat(runs).isEqualTo(2);
  }

  @Test
  void equalResultStopsTheWave() {
    Binding<Boolean> positive = Binding.of(() -> source.getLevel() > 0);
    Gauge sign = boundTo(() -> counted(positive.get() ? 1 : 0));

    source.setLevel(1);
    source.setLevel(2);

    assertThat(sign.getLevel()).isEqualTo(1);
    assertThat(runs).isEqualTo(2);
  }

  @Test
  void unobservedBindingRunsOnlyWhenItIsReadAfterAChange() {
    Binding<Integer> twice = Binding.of(() -> counted(source.getLevel() * 2));
    source.setLevel(1);
    source.setLevel(2);

    assertThat(twice.get() + twice.get()).isEqualTo(8);
    assertThat(runs).isEqualTo(1);
  }

  @Test
  void observedBindingsOutliveACollection() {
    Gauge bound = boundTo(() -> source.getLevel() + 1);
    List<Integer> values = record(Binding.of(() -> source.getLevel() * 2).changed());

    assertThat(isCollected(new WeakReference<>(new Object()))).isTrue();
    source.setLevel(4);

    assertThat(bound.getLevel()).isEqualTo(5);
    assertThat(values).containsExactly(8);
  }

  @Test
  void droppedBindingsAreFreedWhileTheirSourceLives() {
    assertThat(isCollected(dropped(false))).isTrue();
    assertThat(isCollected(dropped(true))).isTrue();
    assertThat(source.getLevel()).isEqualTo(0);
  }

  /** Returns a reference to what the inner one of two bindings holds. */
  private WeakReference<Object> dropped(boolean onceObserved) {
    int[] payload = {1};
    Binding<Integer> inner = Binding.of(() -> source.getLevel() + payload[0]);
    Binding<Integer> outer = Binding.of(inner::get);
    assertThat(outer.get()).isEqualTo(1);
    if (onceObserved) {
      outer.changed().connect(unused -> {}).close();
      new Gauge().bindLevel(outer::get).close();
    }
    return new WeakReference<>(payload);
  }

  @Test
  void branchThatIsNoLongerTakenDoesNotTrigger() {
    Gauge other = new Gauge();
    boundTo(() -> counted(source.getLevel() == 0 ? other.getLevel() : -1));
    source.setLevel(1);

    other.setLevel(5);

    assertThat(runs).isEqualTo(2);
  }

  @Test
  void guardKeepsAStaleBranchFromRunning() {
    source.setLevel(2);
    Binding<Integer> quotient = Binding.of(() -> counted(10) / source.getLevel());
    Gauge safe = boundTo(() -> source.getLevel() == 0 ? 0 : quotient.get());

    source.setLevel(0);

    assertThat(safe.getLevel()).isEqualTo(0);
    assertThat(runs).isEqualTo(1);
  }

  @Test
  void untrackedReadIsNoDependency() {
    Gauge bound = boundTo(() -> Binding.untracked(source::getLevel) + 1);

    source.setLevel(5);

    assertThat(bound.getLevel()).isEqualTo(1);
  }

  @Test
  void batchReadsFreshValuesAndEmitsOnlyNetChanges() {
    Gauge bound = boundTo(() -> source.getLevel() + 1);
    List<Integer> levels = record(bound.levelChanged());
    List<String> names = record(source.propertyChanged());

    Binding.batch(
        () -> {
          source.setLevel(5);
          assertThat(bound.getLevel()).isEqualTo(6);
          source.setLevel(0);
          source.setLabel("a");
          source.setLabel("b");
          assertThat(names).isEmpty();
        });

    assertThat(levels).isEmpty();
    assertThat(names).containsExactly("label");
  }

  @Test
  void batchThatThrowsStillDelivers() {
    List<Integer> levels = record(source.levelChanged());

    assertThrows(
        ArithmeticException.class,
        () ->
            Binding.batch(
                () -> {
                  source.setLevel(1);
                  throw new ArithmeticException();
                }));

    assertThat(levels).containsExactly(1);
  }

  @Test
  void throwingSupplierOrSlotSilencesNothingElse() {
    Gauge failing = boundTo(() -> 10 / (source.getLevel() - 1));
    source
        .levelChanged()
        .connect(
            level -> {
              if (level == 1) {
                throw new UnsupportedOperationException();
              }
            });
    List<Integer> later = record(boundTo(source::getLevel).levelChanged());

    ArithmeticException e = assertThrows(ArithmeticException.class, () -> source.setLevel(1));
    assertThat(failing.getLevel()).isEqualTo(-10);
    source.setLevel(3);

    assertThat(e.getSuppressed()[0]).isInstanceOf(UnsupportedOperationException.class);
    assertThat(later).containsExactly(1, 3).inOrder();
    assertThat(failing.getLevel()).isEqualTo(5);
  }

  @Test
  void failedBindingThrowsUntilADependencyChanges() {
    Binding<Integer> quotient = Binding.of(() -> counted(10) / source.getLevel());
    assertThrows(ArithmeticException.class, quotient::get);
    assertThrows(ArithmeticException.class, quotient::get);

    source.setLevel(5);

    assertThat(quotient.get()).isEqualTo(2);
    assertThat(runs).isEqualTo(2);
  }

  @Test
  void connectedPropertiesSettleOnNaNAlsoInAWave() {
    Gauge other = new Gauge();
    source.ratioChanged().connect(other::setRatio);
    other.ratioChanged().connect(source::setRatio);
    List<Double> ratios = record(source.ratioChanged());

    source.setRatio(Double.NaN);
    Binding.batch(() -> other.setRatio(1));
    Binding.batch(() -> other.setRatio(Double.NaN));

    assertThat(ratios).containsExactly(Double.NaN, 1.0, Double.NaN).inOrder();
  }

  @Test
  void loopNamesItsPropertiesAndLeavesTheGraphWorking() {
    source.bindLabel(() -> "#" + source.getLevel());

    BindingLoopException e =
        assertThrows(
            BindingLoopException.class, () -> source.bindLevel(() -> source.getLabel().length()));
    source.setLevel(7);

    assertThat(e).hasMessageThat().contains("Gauge.level -> Gauge.label -> Gauge.level");
    assertThat(source.getLabel()).isEqualTo("#7");
  }

  @Test
  void loopThatABranchOpensIsReportedAndHeals() {
    Gauge first = new Gauge();
    Gauge second = boundTo(() -> first.getLevel() + 1);
    first.bindLevel(() -> source.getLevel() == 1 ? second.getLevel() : source.getLevel());

    assertThrows(BindingLoopException.class, () -> source.setLevel(1));
    source.setLevel(5);

    assertThat(second.getLevel()).isEqualTo(6);
  }

  @Test
  void slotsAndSuppliersThatNeverSettleEndInAnError() {
    Gauge next = boundTo(() -> source.getLevel() + 1);
    Connection chase = next.levelChanged().connect(source::setLevel);
    assertThat(assertThrows(IllegalStateException.class, () -> source.setLevel(1)))
        .hasMessageThat()
        .contains("Gauge.level");
    chase.close();

    assertThrows(
        BindingLoopException.class,
        () ->
            boundTo(
                () -> {
                  source.setLevel(source.getLevel() + 1);
                  return 0;
                }));
  }

  @Test
  void explicitSetOrCloseEndsABinding() throws InterruptedException {
    Gauge set = boundTo(source::getLevel);
    Gauge closed = new Gauge();
    Thread closer = new Thread(closed.bindLevel(source::getLevel)::close);

    set.setLevel(0);
    closer.start();
    closer.join();
    source.setLevel(5);

    assertThat(set.getLevel() + closed.getLevel()).isEqualTo(0);
  }

  @Test
  void boundValueGoesThroughAnOverriddenSetterAndStaysBound() {
    Clamped clamped = new Clamped();
    clamped.bindLevel(source::getLevel);
    List<Integer> levels = record(clamped.levelChanged());

    source.setLevel(99);
    source.setLevel(3);

    assertThat(levels).containsExactly(10, 3).inOrder();
  }

  @Test
  void computedMethodFollowsTheFieldsThatItReadsDirectly() {
    Gauge bound = boundTo(source::getLevel);
    List<String> captions = record(bound.captionChanged());

    bound.setLabel("a");
    source.setLevel(2);
    bound.setRatio(1);

    assertThat(captions).containsExactly("a:0", "a:2").inOrder();
  }

  @Test
  void collectionChangedInPlaceSignalsItsPropertyAndItsDependents() {
    Invoice invoice = new Invoice();
    invoice.setPrice(3);
    List<String> names = record(invoice.propertyChanged());

    invoice.getItems().addAll(List.of("a", "b"));

    assertThat(invoice.getTotal()).isEqualTo(6);
    assertThat(names).containsExactly("items", "total").inOrder();
  }

  @Test
  void bindingsOfAConstructorCatchUpWithWhatIsRead() {
    assertThat(
            BindingTest_InvoiceSerializer.fromJson("{\"items\":[\"a\",\"b\"],\"price\":4}")
                .getTotal())
        .isEqualTo(8);
    assertThat(
            BindingTest_InvoiceSerializer.fromVariantMap(
                    new VariantMap().set("price", 4).set("items", List.of("a")))
                .getTotal())
        .isEqualTo(4);
  }

  /**
   * Returns the end of a chain in which each property is one more than the last; if {@code
   * touchesRoot}, each reads the root first.
   */
  private static Gauge chain(Gauge root, int length, boolean touchesRoot) {
    Gauge end = root;
    for (int i = 0; i < length; i++) {
      Gauge previous = end;
      end = boundTo(() -> (touchesRoot && root.getLevel() < 0 ? 2 : 1) + previous.getLevel());
    }
    return end;
  }

  @Test
  void changeTravelsTenThousandPropertiesPushedOrPulled() {
    for (boolean touchesRoot : new boolean[] {false, true}) {
      Gauge root = new Gauge();
      Gauge end = chain(root, 10_000, touchesRoot);

      root.setLevel(1);
      assertThat(end.getLevel()).isEqualTo(10_001);
      Binding.batch(
          () -> {
            root.setLevel(2);
            assertThat(end.getLevel()).isEqualTo(10_002);
          });
    }
  }

  @Test
  void eightThreadsWithSeparateGraphsDoNotDisturbEachOther() throws Exception {
    Callable<List<Integer>> work =
        () -> {
          Gauge root = new Gauge();
          List<Integer> ends = record(chain(root, 20, false).levelChanged());
          for (int i = 1; i <= 2_000; i++) {
            int level = i;
            Binding.batch(
                () -> {
                  root.setLevel(-level);
                  LockSupport.parkNanos(1);
                  root.setLevel(level);
                });
          }
          return ends;
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<List<Integer>> ends : threads.invokeAll(Collections.nCopies(8, work))) {
        assertThat(ends.get()).isEqualTo(IntStream.rangeClosed(21, 2_020).boxed().toList());
      }
    } finally {
      threads.shutdown();
    }
  }
}

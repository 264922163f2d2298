package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.live.Gauge.boundTo;
import static dev.propwire.live.Gauge.record;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.annotations.Notify;
import dev.propwire.signal.Binding;
import dev.propwire.signal.BindingLoopException;
import dev.propwire.signal.Notifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A chain in which each property has one dependent takes a short way, under the same rules. */
final class ChainTest {
  private final Gauge source = new Gauge();
  private Gauge last;

  static final class Dial extends Notifier implements ChainTest_DialProperties {
    @Notify private int angle;

    @Override
    public void setAngle(int angle) {
      ChainTest_DialProperties.super.setAngle(angle & ~1);
    }
  }

  @Test
  void everyKindOfValueTravelsAndSignalsOnce() {
    Gauge middle = new Gauge();
    middle.bindRatio(() -> source.getLevel() == 1 ? -0.0 : source.getLevel() * Double.NaN);
    last = new Gauge();
    last.bindLabel(() -> "" + middle.getRatio());
    List<Double> ratios = record(middle.ratioChanged());
    List<String> names = record(last.propertyChanged());

    source.setLevel(2);
    source.setLevel(1);

    assertThat(ratios).containsExactly(-0.0);
    assertThat(names).containsExactly("label");
    assertThat(last.getLabel()).isEqualTo("-0.0");
  }

  @Test
  void setterThatTheClassItselfOverridesIsUsed() {
    Dial dial = new Dial();
    dial.bindAngle(source::getLevel);

    source.setLevel(7);

    assertThat(dial.getAngle()).isEqualTo(6);
  }

  @Test
  void setterThatLooksDownstreamSeesItUpToDate() {
    List<Integer> seen = new ArrayList<>();
    Gauge middle =
        new Gauge() {
          @Override
          public void setLevel(int level) {
            super.setLevel(level);
            if (last != null) {
              seen.add(last.getLevel());
            }
          }
        };
    middle.bindLevel(source::getLevel);
    last = boundTo(() -> middle.getLevel() + 1);

    source.setLevel(5);

    assertThat(seen).containsExactly(6);
  }

  @Test
  void setterThatThrowsAfterStoringStillReachesItsDependents() {
    Gauge middle =
        new Gauge() {
          @Override
          public void setLevel(int level) {
            super.setLevel(level);
            if (level == 5) {
              throw new IllegalStateException("five");
            }
          }
        };
    middle.bindLevel(source::getLevel);
    last = boundTo(() -> middle.getLevel() + 1);

    assertThrows(IllegalStateException.class, () -> source.setLevel(5));
    assertThat(last.getLevel()).isEqualTo(6);
    source.setLevel(6);
    assertThat(last.getLevel()).isEqualTo(7);
  }

  @Test
  void firstReadOfSomethingDownstreamIsALoop() {
    Gauge first = boundTo(() -> source.getLevel() == 1 ? last.getLevel() : source.getLevel());
    Gauge second = boundTo(() -> first.getLevel() + 1);
    last = boundTo(() -> second.getLevel() + 1);

    assertThrows(BindingLoopException.class, () -> source.setLevel(1));
    source.setLevel(2);
    assertThat(last.getLevel()).isEqualTo(4);
  }

  @Test
  void supplierThatSetsAnotherSourceLosesNeitherChange() {
    Gauge side = new Gauge();
    Gauge first =
        boundTo(
            () -> {
              int level = source.getLevel();
              Binding.untracked(
                  () -> {
                    side.setLevel(level * 10);
                    return null;
                  });
              return level;
            });
    last = boundTo(() -> first.getLevel() + side.getLevel());
    List<Integer> values = record(last.levelChanged());

    source.setLevel(3);

    assertThat(values).containsExactly(33);
  }

  @Test
  void bindingThatASetterReadsBeforeItStoresDoesNotStayStale() {
    List<Binding<Integer>> tenfold = new ArrayList<>();
    List<Integer> seen = new ArrayList<>();
    Gauge middle =
        new Gauge() {
          @Override
          public void setLevel(int level) {
            tenfold.forEach(binding -> seen.add(binding.get()));
            super.setLevel(level);
          }
        };
    middle.bindLevel(source::getLevel);
    tenfold.add(Binding.of(() -> middle.getLevel() * 10));
    middle.levelChanged().connect(unused -> seen.add(tenfold.get(0).get()));

    source.setLevel(1);

    assertThat(seen).containsExactly(0, 10).inOrder();
  }
}

package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.annotations.Computed;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.beans.JavaBeans;
import dev.propwire.meta.Converter;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.MetaProperty;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Flow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two-way links, paths, and the bridges to {@code Flow} and JavaBeans. */
class LinksAndPathsTest {
  static class Pen {
    @Property int width;
  }

  static class Form extends Notifier implements LinksAndPathsTest_FormProperties {
    @Notify private int level;
    @Notify private int percent;
    @Notify private String text = "";
    @Notify private Pen pen = new Pen();
    @Notify private VariantMap extras = new VariantMap().set("colors", List.of("red", "blue"));
    @Notify private Map<Integer, Pen> pens = new HashMap<>(Map.of(1, new Pen()));
    @Notify private final ObservableList<Pen> rows = new ObservableList<>(List.of(new Pen()));
    @Property Object any = new HashMap<>(Map.of("a", 1));

    @Override
    public void setPercent(int percent) {
      LinksAndPathsTest_FormProperties.super.setPercent(Math.max(0, Math.min(100, percent)));
    }

    @Computed
    List<Integer> both() {
      return List.of(getLevel(), getPercent());
    }
  }

  private static final class AsText implements Converter<String, Integer> {
    @Override
    public Integer encode(String text) {
      return Integer.valueOf(text.strip());
    }

    @Override
    public String decode(Integer number) {
      return number.toString();
    }
  }

  private static final MetaClass<Form> META = LinksAndPathsTest_FormMeta.CLASS;
  private static final MetaProperty<Form, Integer> LEVEL = LinksAndPathsTest_FormMeta.LEVEL;
  private static final MetaProperty<Form, Integer> PERCENT = LinksAndPathsTest_FormMeta.PERCENT;
  private static final MetaProperty<Form, String> TEXT = LinksAndPathsTest_FormMeta.TEXT;

  private final Form a = new Form();
  private final Form b = new Form();
  private final List<Object> log = new ArrayList<>();

  @Test
  void aLinkTakesTheOthersValueAndThenGoesBothWays() {
    b.setLevel(3);
    a.levelChanged().connect(log::add);
    Connection link = LEVEL.link(a, LEVEL, b);
    a.setLevel(4);
    assertThat(b.getLevel()).isEqualTo(4);
    Binding.batch(() -> b.setLevel(5));
    link.close();
    b.setLevel(6);
    assertThat(log).containsExactly(3, 4, 5).inOrder();
  }

  @Test
  void aLossyConverterNeverEchoes() {
    TEXT.link(a, LEVEL, b, new AsText());
    a.setText(" 007");
    Binding.batch(() -> a.setText(" 008"));
    assertThat(List.of(a.getText(), b.getLevel())).containsExactly(" 008", 8).inOrder();
    assertThrows(NumberFormatException.class, () -> a.setText("x"));
    b.setLevel(9);
    assertThat(a.getText()).isEqualTo("9");
  }

  @Test
  void bothEndAtTheValueThatASetterClampsTo() {
    LEVEL.link(a, PERCENT, b);
    TEXT.link(a, PERCENT, b, new AsText());
    for (int level : new int[] {150, 170}) {
      a.setLevel(level);
      assertThat(List.of(a.getLevel(), b.getPercent(), a.getText()))
          .containsExactly(100, 100, "100")
          .inOrder();
    }
    a.setText("-4");
    assertThat(List.of(a.getLevel(), b.getPercent(), a.getText()))
        .containsExactly(0, 0, "0")
        .inOrder();
  }

  @Test
  void aRingOfLinksSettles() {
    Form c = new Form();
    LEVEL.link(a, LEVEL, b);
    LEVEL.link(b, LEVEL, c);
    LEVEL.link(c, LEVEL, a);
    b.setLevel(7);
    assertThat(List.of(a.getLevel(), c.getLevel())).containsExactly(7, 7);
  }

  @Test
  void aLinkNeedsWritablePropertiesThatSignal() {
    assertThrows(
        UnsupportedOperationException.class,
        () -> LinksAndPathsTest_FormMeta.ROWS.link(a, LinksAndPathsTest_FormMeta.ROWS, b));
    assertThrows(
        UnsupportedOperationException.class,
        () -> LinksAndPathsTest_FormMeta.ANY.link(a, LinksAndPathsTest_FormMeta.ANY, b));
  }

  @Test
  void aPropertyIsBoundUntilItIsSet() {
    a.bindLevel(b::getLevel);
    assertThat(
            List.of(LEVEL.isBound(a), LEVEL.isBound(b), LinksAndPathsTest_FormMeta.ANY.isBound(a)))
        .containsExactly(true, false, false)
        .inOrder();
    a.setLevel(1);
    assertThat(LEVEL.isBound(a)).isFalse();
  }

  @Test
  void pathsReachComputedValuesMapsAndVariants() {
    a.setLevel(2);
    assertThat(META.get(a, "both[0]")).isEqualTo(2);
    assertThat(META.get(a, "extras.colors[1]")).isEqualTo(Variant.of("blue"));
    assertThat(META.get(a, "extras[none].deeper")).isNull();
    META.set(a, "any.b", "two");
    assertThat(a.any).isEqualTo(Map.of("a", 1, "b", "two"));
    assertThrows(UnsupportedOperationException.class, () -> META.set(a, "both", List.of()));
    assertThrows(IllegalArgumentException.class, () -> META.get(a, "extras.colors[x]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pen.width", "extras.size", "extras[colors][0]", "pens[1].width", "rows[0].width"})
  void settingAPathSignalsTheNearestPropertyOnce(String path) {
    a.propertyChanged().connect(log::add);
    META.set(a, path, 3);
    META.set(a, path, 3);
    assertThat(log).containsExactly(path.replaceAll("[.\\[].*", ""));
    assertThat(Variant.of(META.get(a, path)).toInt(0)).isEqualTo(3);
  }

  @Test
  void aBeanEventForAChangeInPlaceHasNoOldValue() {
    java.beans.PropertyChangeSupport relay = new java.beans.PropertyChangeSupport(a);
    relay.addPropertyChangeListener(
        event -> log.add(event.getPropertyName() + " " + event.getOldValue()));
    JavaBeans.listen(META, a, relay::firePropertyChange);
    a.getRows().add(new Pen());
    a.setLevel(1);
    assertThat(log).containsExactly("rows null", "level 0").inOrder();
  }

  private Flow.Subscription subscription(String name) {
    return new Flow.Subscription() {
      @Override
      public void request(long count) {
        log.add("request " + name);
      }

      @Override
      public void cancel() {
        log.add("cancel " + name);
      }
    };
  }

  @Test
  void driveKeepsTheRulesOfFlow() {
    List<Flow.Subscriber<? super Integer>> subscribers = new ArrayList<>();
    Connection drive = LEVEL.drive(a, (Flow.Publisher<Integer>) subscribers::add);
    Flow.Subscriber<? super Integer> subscriber = subscribers.get(0);
    subscriber.onSubscribe(subscription("first"));
    subscriber.onSubscribe(subscription("second"));
    subscriber.onNext(5);
    assertThrows(NullPointerException.class, () -> subscriber.onNext(null));
    subscriber.onComplete();
    drive.close();
    assertThat(a.getLevel()).isEqualTo(5);
    assertThat(log).containsExactly("request first", "cancel second").inOrder();
  }
}

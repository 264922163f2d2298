package dev.propwire.variant;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.testers.MapToStringTester;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;

/** Runs guava-testlib's suites, which are written for JUnit 3. */
class CollectionContractTest {
  @Test
  void theListKeepsTheListContract() {
    assertPasses(
        ListTestSuiteBuilder.using(new Lists())
            .named("VariantList")
            .withFeatures(
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionSize.ANY)
            .createTestSuite());
  }

  @Test
  void theMapKeepsTheMapContract() {
    assertPasses(
        MapTestSuiteBuilder.using(new Maps())
            .named("VariantMap")
            .withFeatures(
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionFeature.KNOWN_ORDER,
                CollectionSize.ANY)
            // These expect {key=value}, not JSON.
            .suppressing(MapToStringTester.class.getDeclaredMethods())
            .createTestSuite());
  }

  @Test
  void theObservableListKeepsTheListContract() {
    assertPasses(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] elements) {
                    ObservableList<String> list = new ObservableList<>(Arrays.asList(elements));
                    list.changed().connect(change -> {});
                    return list;
                  }
                })
            .named("ObservableList")
            .withFeatures(
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionSize.ANY)
            .createTestSuite());
  }

  @Test
  void theObservableMapKeepsTheMapContract() {
    assertPasses(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    ObservableMap<String, String> map = new ObservableMap<>();
                    map.changed().connect(change -> {});
                    for (Map.Entry<String, String> entry : entries) {
                      map.put(entry.getKey(), entry.getValue());
                    }
                    return map;
                  }
                })
            .named("ObservableMap")
            .withFeatures(
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionFeature.KNOWN_ORDER,
                CollectionSize.ANY)
            .createTestSuite());
  }

  @Test
  void theObservableSetKeepsTheSetContract() {
    assertPasses(
        SetTestSuiteBuilder.using(
                new TestStringSetGenerator() {
                  @Override
                  protected Set<String> create(String[] elements) {
                    ObservableSet<String> set = new ObservableSet<>(Arrays.asList(elements));
                    set.changed().connect(change -> {});
                    return set;
                  }
                })
            .named("ObservableSet")
            .withFeatures(
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionSize.ANY)
            .createTestSuite());
  }

  @Test
  void aReversedListKeepsTheListContract() {
    assertPasses(
        suiteOf(
            ObservableList::reversed,
            ListFeature.GENERAL_PURPOSE,
            CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  @Test
  void viewsKeepTheContractOfAListThatCannotBeChanged() {
    assertPasses(suiteOf(list -> list.filtered(element -> true)));
    assertPasses(suiteOf(list -> list.sorted(java.util.Comparator.comparingInt(unused -> 0))));
    assertPasses(suiteOf(list -> list.mapped(element -> element)));
  }

  private static TestSuite suiteOf(
      Function<ObservableList<String>, List<String>> view, Feature<?>... features) {
    return ListTestSuiteBuilder.using(
            new TestStringListGenerator() {
              @Override
              protected List<String> create(String[] elements) {
                ObservableList<String> source = new ObservableList<>();
                List<String> list = view.apply(source);
                (list instanceof ObservableList ? source : list).addAll(Arrays.asList(elements));
                return list;
              }
            })
        .named("a view")
        .withFeatures(features)
        .withFeatures(CollectionFeature.ALLOWS_NULL_VALUES, CollectionSize.ANY)
        .createTestSuite();
  }

  private static void assertPasses(TestSuite suite) {
    TestResult result = new TestResult();
    suite.run(result);
    List<TestFailure> failures = Collections.list(result.failures());
    failures.addAll(Collections.list(result.errors()));
    assertThat(failures).isEmpty();
    assertThat(result.runCount()).isGreaterThan(200);
  }

  private static final class Lists implements TestListGenerator<Variant> {
    @Override
    public SampleElements<Variant> samples() {
      return new SampleElements<>(
          Variant.of(1), Variant.of("two"), Variant.of(3.0), Variant.NULL, Variant.of(true));
    }

    @Override
    public List<Variant> create(Object... elements) {
      VariantList list = new VariantList();
      for (Object element : elements) {
        list.add((Variant) element);
      }
      return list;
    }

    @Override
    public Variant[] createArray(int length) {
      return new Variant[length];
    }

    @Override
    public List<Variant> order(List<Variant> insertionOrder) {
      return insertionOrder;
    }
  }

  private static final class Maps implements TestMapGenerator<String, Variant> {
    @Override
    public SampleElements<Map.Entry<String, Variant>> samples() {
      return new SampleElements<>(
          Map.entry("one", Variant.of(1)),
          Map.entry("Aa", Variant.of("two")),
          Map.entry("BB", Variant.of(3.0)),
          Map.entry("", Variant.NULL),
          Map.entry("five", Variant.of(true)));
    }

    @Override
    public Map<String, Variant> create(Object... entries) {
      VariantMap map = new VariantMap();
      for (Object element : entries) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
        map.put((String) entry.getKey(), (Variant) entry.getValue());
      }
      return map;
    }

    @Override
    @SuppressWarnings("unchecked") // An array of a generic type cannot be created otherwise.
    public Map.Entry<String, Variant>[] createArray(int length) {
      return (Map.Entry<String, Variant>[]) new Map.Entry<?, ?>[length];
    }

    @Override
    public String[] createKeyArray(int length) {
      return new String[length];
    }

    @Override
    public Variant[] createValueArray(int length) {
      return new Variant[length];
    }

    @Override
    public List<Map.Entry<String, Variant>> order(List<Map.Entry<String, Variant>> inserted) {
      return inserted;
    }
  }
}

package dev.propwire.bench;

import dev.propwire.annotations.Notify;
import dev.propwire.meta.MetaClass;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Times the operations on live objects at two sizes. One that costs what changed takes about as
 * long in both.
 */
public final class LiveScaling {
  private static final int SMALL = 10_000;
  private static final int LARGE = 100_000;
  private static final int ROUNDS = 7;

  private LiveScaling() {}

  static final class Item extends Notifier implements LiveScaling_ItemProperties {
    @Notify private int price;
  }

  static final class Stock extends Notifier implements LiveScaling_StockProperties {
    @Notify private final ObservableList<Item> items = new ObservableList<>();
  }

  private static final MetaClass<Stock> STOCK = LiveScaling_StockMeta.CLASS;

  private static Stock stock(int size, Supplier<Item> item) {
    Stock stock = new Stock();
    for (int i = 0; i < size; i++) {
      stock.getItems().add(item.get());
    }
    return stock;
  }

  /** Returns work that changes the price of each item once. */
  private static Runnable reprice(Stock stock) {
    return () -> {
      int index = 0;
      for (Item item : stock.getItems()) {
        item.setPrice(++index * 7_919 % 100_003);
      }
    };
  }

  private static Runnable growAndShrink(int size, Supplier<Item> item) {
    Stock stock = new Stock();
    STOCK.watch(stock, path -> {});
    return () -> {
      for (int i = 0; i < size; i++) {
        stock.getItems().add(item.get());
      }
      for (int i = size - 1; i >= 0; i--) {
        stock.getItems().remove(i);
      }
    };
  }

  /** Each case prepares, for a size, work that consists of that many operations. */
  private static Map<String, IntFunction<Runnable>> cases() {
    Map<String, IntFunction<Runnable>> cases = new LinkedHashMap<>();
    cases.put(
        "connect and close a slot",
        size ->
            () -> {
              Item item = new Item();
              List<Connection> all = new ArrayList<>();
              for (int i = 0; i < size; i++) {
                all.add(item.priceChanged().connect(price -> {}));
              }
              all.forEach(Connection::close);
            });
    cases.put("add and remove a watched row", size -> growAndShrink(size, Item::new));
    cases.put(
        "the same, all rows one shared object",
        size -> {
          Item shared = new Item();
          return growAndShrink(size, () -> shared);
        });
    cases.put(
        "change a row, with `patches` applied to a copy",
        size -> {
          Stock stock = stock(size, Item::new);
          Stock copy = stock(size, Item::new);
          STOCK.patches(stock, patch -> STOCK.apply(copy, patch));
          return reprice(stock);
        });
    cases.put(
        "change a row under a filtered and sorted view",
        size -> {
          Stock stock = stock(size, Item::new);
          stock
              .getItems()
              .filtered(item -> item.getPrice() % 2 == 0)
              .sorted(Comparator.comparingInt(Item::getPrice))
              .changed()
              .connect(change -> {});
          return reprice(stock);
        });
    cases.put(
        "add a row in a batch that a slot mirrors",
        size -> {
          ObservableList<Integer> source = new ObservableList<>();
          ObservableList<Integer> mirror = new ObservableList<>();
          source.changed().connect(change -> mirror.addAll(change.added()));
          mirror.changed().connect(change -> {});
          return () -> Binding.batch(() -> IntStream.range(0, size).forEach(source::add));
        });
    return cases;
  }

  private static double microsEach(IntFunction<Runnable> prepare, int size) {
    double[] times = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Runnable work = prepare.apply(size);
      long start = System.nanoTime();
      work.run();
      times[round] = (System.nanoTime() - start) / 1e3 / size;
    }
    Arrays.sort(times);
    return times[ROUNDS / 2];
  }

  public static void main(String[] args) {
    System.out.println("| one operation, µs | at 10,000 | at 100,000 | times |\n|---|--:|--:|--:|");
    cases()
        .forEach(
            (name, prepare) -> {
              microsEach(prepare, SMALL * 2); // The warm-up.
              double small = microsEach(prepare, SMALL);
              double large = microsEach(prepare, LARGE);
              System.out.printf(
                  Locale.ROOT, "| %s | %.2f | %.2f | %.1f |%n", name, small, large, large / small);
            });
  }
}

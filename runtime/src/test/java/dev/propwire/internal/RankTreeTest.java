package dev.propwire.internal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

final class RankTreeTest {
  private final RankTree<Integer> tree = new RankTree<>();

  @Test
  void agreesWithAnArrayList() {
    Random random = new Random(1);
    List<RankTree.Entry<Integer>> model = new ArrayList<>();
    for (int step = 0; step < 20_000; step++) {
      if (model.isEmpty() || random.nextInt(100) < (step / 2_000 % 2 == 0 ? 60 : 38)) {
        int index = random.nextInt(model.size() + 1);
        model.add(index, tree.insert(index, step));
      } else {
        tree.remove(model.remove(random.nextInt(model.size())));
      }
      assertThat(tree.size()).isEqualTo(model.size());
      for (int i = step % 50; i < model.size(); i += 50) {
        assertThat(tree.get(i)).isSameInstanceAs(model.get(i));
        assertThat(model.get(i).index()).isEqualTo(i);
      }
    }
  }

  @Test
  void staysShallowWhenFilledInOrder() {
    for (int i = 0; i < 100_000; i++) {
      tree.insert(i, i);
    }
    for (int bound : new int[] {0, 1, 54_321, 100_000}) {
      AtomicInteger tests = new AtomicInteger();
      assertThat(tree.countWhile(value -> tests.incrementAndGet() > 0 && value < bound))
          .isEqualTo(bound);
      assertThat(tests.get()).isLessThan(100);
    }
  }

  @Test
  void refusesAnIndexOutsideAndChangesNothing() {
    tree.insert(0, 1);
    assertThrows(IndexOutOfBoundsException.class, () -> tree.get(1));
    assertThrows(IndexOutOfBoundsException.class, () -> tree.insert(2, 2));
    assertThat(tree.size()).isEqualTo(1);
  }
}

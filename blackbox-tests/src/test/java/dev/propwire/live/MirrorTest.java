package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.propwire.SerializationException;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.format.Json;
import dev.propwire.live.Shop.Item;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What {@code patches} and {@code watch} report, and what that costs. */
final class MirrorTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  static final class Node extends Notifier implements MirrorTest_NodeProperties {
    /** Counts the reads of all the nodes that share it. */
    transient int[] reads = {0};

    @Property int weight;
    @Notify private int value;
    @Notify private Node left;
    @Notify private Node right;
    @Notify private final ObservableList<Node> rows = new ObservableList<>();
    @Property final List<Node> plain = new ArrayList<>();

    @Override
    public int getWeight() {
      reads[0]++;
      return weight;
    }

    Node sibling() {
      Node node = new Node();
      node.reads = reads;
      return node;
    }
  }

  private static final MetaClass<Node> NODE = MirrorTest_NodeMeta.CLASS;
  private final Node root = new Node();
  private final List<String> heard = new ArrayList<>();

  /** Rows hold only later ones, so they are shared freely and form no cycle. */
  private static void edit(Shop shop, List<Item> pool, Random random) {
    int at = random.nextInt(pool.size() - 1);
    Item item = pool.get(at);
    Item later = pool.get(at + 1 + random.nextInt(pool.size() - at - 1));
    ObservableList<Item> list = random.nextBoolean() ? shop.getItems() : item.getParts();
    int size = list.size();
    int n = random.nextInt(4);
    switch (random.nextInt(21)) {
      case 0, 1, 2 -> later.setPrice(n);
      case 3, 4 -> list.add(random.nextInt(size + 1), later);
      case 5 -> list.removeIf(row -> row.id % 3 == n);
      case 6 -> list.subList(random.nextInt(size + 1), size).clear();
      case 7 -> list.sort((a, b) -> b.id - a.id);
      case 8 -> list.setAll(List.of(later, new Item(later.id)));
      case 9 -> shop.getByName().put("k/" + n, later);
      case 10 -> shop.getByName().remove("k/" + n);
      case 11 -> shop.setOffer(n == 0 ? Optional.empty() : Optional.of(later));
      case 12 -> shop.setName("n" + n);
      case 13 -> shop.setDoor(new Shop.Spot(n, at));
      case 14 -> {
        shop.getTags().add(random.nextInt(shop.getTags().size() + 1), "t" + n);
        shop.getTags().remove("t" + at);
        shop.tagsChanged().emit();
      }
      case 15 -> {
        if (!shop.getSizes().remove(at)) {
          shop.getSizes().add(at);
        }
      }
      case 16 -> shop.setExtra(new VariantMap().set("k" + n, at));
      case 17 -> ShopMeta.CLASS.update(shop, Shop.map("{'outline':{'width':" + n + "}}"));
      case 18 -> shop.getByName().replaceAll((key, old) -> new Item(old.id));
      default -> {
        if (size > 0 && n == 0) {
          list.set(random.nextInt(size), new Item(later.id));
        } else if (size > 0) {
          list.move(random.nextInt(size), random.nextInt(size));
        }
      }
    }
  }

  @Test
  void copyAndAnotherLibraryFollowRandomEdits() throws IOException {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      List<Item> pool = IntStream.range(0, 6).mapToObj(Item::new).toList();
      Shop shop = new Shop();
      Shop copy = new Shop();
      JsonNode document = JACKSON.readTree(shop.json());
      List<VariantList> patches = new ArrayList<>();
      ShopMeta.CLASS.patches(shop, patches::add);
      for (int step = 0; step < 150; step++) {
        if (random.nextBoolean()) {
          edit(shop, pool, random);
        } else {
          Binding.batch(() -> IntStream.range(0, 8).forEach(i -> edit(shop, pool, random)));
          assertThat(patches.size()).isAtMost(1);
        }
        for (VariantList patch : patches) {
          String text = Json.COMPACT.writeText(Serializers.VARIANT_LIST, patch);
          ShopMeta.CLASS.apply(copy, Shop.list(text));
          document = io.fabric8.zjsonpatch.JsonPatch.apply(JACKSON.readTree(text), document);
        }
        String where = "seed " + seed + ", step " + step + ": " + patches;
        assertWithMessage("%s", where).that(copy.json()).isEqualTo(shop.json());
        assertWithMessage("%s", where)
            .that(document.equals(JACKSON.readTree(shop.json())))
            .isTrue();
        patches.clear();
      }
    }
  }

  @Test
  void oneFieldAmongManyRowsIsOneOperationThatReadsNoOtherRow() {
    for (int i = 0; i < 100_000; i++) {
      root.getRows().add(root.sibling());
    }
    NODE.patches(root, patch -> heard.add(Shop.text(patch)));
    NODE.apply(root, Shop.list("[{'op':'replace','path':'/rows/5/value','value':0}]"));
    assertThat(root.reads[0]).isAtLeast(100_000);
    root.reads[0] = 0;

    root.getRows().get(70_000).setValue(1);
    NODE.apply(root, Shop.list("[{'op':'remove','path':'/rows/9'}]"));

    assertThat(heard)
        .containsExactly(
            "[{'op':'replace','path':'/rows/70000/value','value':1}]",
            "[{'op':'remove','path':'/rows/9'}]");
    assertThat(root.reads[0]).isAtMost(2);
  }

  @Test
  void changeInPlaceIsReportedAtItsDeepestPathAndTransientsNever() {
    Shop shop = new Shop();
    shop.getPens().add(new Shop.Pen());
    ShopMeta.CLASS.patches(shop, patch -> heard.add(Shop.text(patch)));
    shop.setSecret("x");
    ShopMeta.CLASS.apply(shop, Shop.list("[{'op':'add','path':'/pens/0/width','value':2}]"));
    assertThat(heard).containsExactly("[{'op':'replace','path':'/pens/0/width','value':2}]");
  }

  @Test
  void receiverCatchesUpAfterAValueThatCannotBeStored() {
    Node copy = new Node();
    NODE.patches(root, patch -> NODE.apply(copy, patch));
    assertThrows(
        SerializationException.class,
        () ->
            Binding.batch(
                () -> {
                  root.setValue(3);
                  root.setLeft(root);
                }));
    root.setLeft(null);
    assertThat(copy.getValue()).isEqualTo(3);
  }

  @Test
  void watchReadsEachSharedObjectOnce() {
    Node top = root;
    for (int level = 0; level < 40; level++) {
      Node bottom = root.sibling();
      top.setLeft(root.sibling());
      top.setRight(root.sibling());
      top.getLeft().setLeft(bottom);
      top.getRight().setLeft(bottom);
      top = bottom;
    }
    NODE.watch(root, heard::add);
    assertThat(root.reads[0]).isEqualTo(121);

    root.getLeft().getLeft().setValue(1);
    assertThat(heard).containsExactly("left.left.value", "right.left.value");
    top.setValue(1);
    assertThat(heard.size()).isLessThan(2000);
  }

  @Test
  void watchFollowsAnyDepth() {
    Node last = root;
    for (int i = 0; i < 30_000; i++) {
      last.setLeft(new Node());
      last.getLeft().setRight(last);
      last = last.getLeft();
    }
    NODE.watch(root, heard::add);
    last.setValue(1);
    root.setLeft(null);
    last.setValue(2);
    assertThat(heard).containsExactly("left.".repeat(30_000) + "value", "left").inOrder();
  }

  @Test
  void watchKeepsWhatOnlyAReferenceBackStillHolds() {
    Node first = new Node();
    Node second = new Node();
    first.setLeft(second);
    second.setRight(first);
    root.setLeft(first);
    NODE.watch(root, heard::add);
    root.setLeft(second);
    first.setValue(1);
    assertThat(heard).containsExactly("left", "left.right.value").inOrder();
  }

  @Test
  void watchFollowsRowsThatMoveOrLeaveUnseen() {
    Node first = new Node();
    Node second = new Node();
    root.plain.addAll(List.of(first, second));
    NODE.watch(root, heard::add);
    root.plain.remove(0);
    first.setValue(1);
    second.setValue(1);
    assertThat(heard).containsExactly("plain[0].value");
  }

  @Test
  void watchingAListThatGrowsAndShrinksIsLinear() {
    NODE.watch(root, heard::add);
    for (int i = 0; i < 2000; i++) {
      root.getRows().add(root.sibling());
    }
    while (!root.getRows().isEmpty()) {
      root.getRows().remove(0);
    }
    assertThat(heard).hasSize(4000);
    assertThat(root.reads[0]).isAtMost(3 * 2000 + 1);
  }
}

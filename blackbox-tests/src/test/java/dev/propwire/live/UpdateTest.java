package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.live.Shop.Item;
import dev.propwire.settings.Settings;
import dev.propwire.signal.Notifier;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows with an identity, shared objects, and what an update signals. */
final class UpdateTest {
  static final class Line extends Notifier implements UpdateTest_LineProperties {
    @Notify private int twice;
    @Notify private int price;

    @Property(identity = true)
    String code = "";

    Line() {
      bindTwice(() -> 2 * getPrice());
    }
  }

  static final class Tag {
    @Property String text = "";

    @Override
    public boolean equals(Object other) {
      return other instanceof Tag;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  static final class Order extends Notifier implements UpdateTest_OrderProperties {
    @Notify private List<Line> lines = List.of(new Line());
    @Notify private List<Tag> tags = List.of(new Tag());
  }

  private final Shop shop = Shop.withItems(3);

  @Test
  void matchingRowsStayAndTheResultIsThatOfReplacing() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<Integer> ids = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
      Collections.shuffle(ids, random);
      VariantList rows = new VariantList();
      for (int id : ids.subList(0, random.nextInt(7))) {
        VariantMap row = new VariantMap().set("id", id);
        rows.add(random.nextBoolean() ? row : row.set("price", round).set("note", "n"));
      }
      VariantMap changes = new VariantMap().set("items", rows);
      List<Item> before = List.copyOf(shop.getItems());

      if (round % 2 == 0) {
        ShopMeta.CLASS.update(shop, changes);
      } else {
        ShopMeta.CLASS.merge(shop, changes);
      }

      assertThat(shop.json()).isEqualTo(ShopSerializer.fromVariantMap(changes).json());
      for (Item item : shop.getItems()) {
        if (before.contains(item)) {
          assertThat(item).isSameInstanceAs(before.get(before.indexOf(item)));
        }
      }
    }
  }

  @Test
  void repeatedIdentityIsAnError() {
    VariantMap changes = Shop.map("{'items':[{'id':1},{'id':2},{'id':1}]}");
    assertThat(
            assertThrows(SerializationException.class, () -> ShopMeta.CLASS.update(shop, changes)))
        .hasMessageThat()
        .isEqualTo("$.items[2] has the same identity as the row at 0");
  }

  @Test
  void settingsUpdateMatchingRows(@TempDir Path folder) throws IOException {
    Order saved = new Order();
    saved.getLines().get(0).setPrice(4);
    Settings written = Settings.open(folder.resolve("a.ini"));
    Order source = new Order();
    written.bind(UpdateTest_OrderMeta.CLASS, source);
    source.setLines(saved.getLines());
    written.save();
    Order order = new Order();
    Line line = order.getLines().get(0);

    Settings.open(folder.resolve("a.ini")).bind(UpdateTest_OrderMeta.CLASS, order);

    assertThat(order.getLines()).containsExactly(line);
    assertThat(line.getPrice()).isEqualTo(4);
  }

  @Test
  void matchingRowKeepsTheBindingThatANewOneWouldHave() {
    Order order = new Order();
    Line line = order.getLines().get(0);
    UpdateTest_OrderMeta.CLASS.update(order, Shop.map("{'lines':[{'price':2},{'code':'b'}]}"));
    assertThat(line.getTwice()).isEqualTo(4);
    line.setPrice(5);
    assertThat(line.getTwice()).isEqualTo(10);
  }

  @Test
  void slotsHearOfEqualRowsOnlyIfTheyStoreSomethingElse() {
    Order order = new Order();
    List<String> heard = new ArrayList<>();
    order.tagsChanged().connect(tags -> heard.add(tags.get(0).text));
    UpdateTest_OrderMeta.CLASS.update(order, Shop.map("{'tags':[{'text':'a'}]}"));
    UpdateTest_OrderMeta.CLASS.update(order, Shop.map("{'tags':[{'text':'a'}]}"));
    assertThat(heard).containsExactly("a");
  }

  @Test
  void sharedObjectsGiveWayToCopies() {
    shop.getPens().addAll(Collections.nCopies(2, new Shop.Pen()));
    ShopMeta.CLASS.update(shop, Shop.map("{'outline':{'width':3},'usual':{'width':4}}"));
    ShopMeta.CLASS.apply(shop, Shop.list("[{'op':'add','path':'/pens/1/width','value':5}]"));

    assertThat(List.of(shop.getOutline().width, shop.getUsual().width)).containsExactly(3, 4);
    assertThat(List.of(shop.getGrid().width, Shop.USUAL.width)).containsExactly(0, 0);
    assertThat(shop.getPens().stream().map(pen -> pen.width).toList()).isEqualTo(List.of(0, 5));
  }

  @Test
  void changeInAPlainObjectSignalsTheNearestProperty() {
    Shop.Pen pen = new Shop.Pen();
    shop.setGrid(pen);
    List<Shop.Pen> heard = new ArrayList<>();
    shop.gridChanged().connect(heard::add);
    ShopMeta.CLASS.update(shop, Shop.map("{'grid':{'width':3}}"));
    ShopMeta.CLASS.update(shop, Shop.map("{'grid':{'width':3}}"));
    assertThat(heard).containsExactly(pen);
  }

  @Test
  void refusedPatchLeavesBindings() {
    Item first = shop.getItems().get(0);
    shop.bindCount(first::getPrice);
    VariantList patch =
        Shop.list(
            "[{'op':'add','path':'/count','value':4},{'op':'add','path':'/items/1/price','value':-1}]");

    assertThrows(SerializationException.class, () -> ShopMeta.CLASS.apply(shop, patch));
    first.setPrice(8);
    assertThat(shop.getCount()).isEqualTo(8);
  }
}

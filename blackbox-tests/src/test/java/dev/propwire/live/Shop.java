package dev.propwire.live;

import dev.propwire.annotations.Default;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import dev.propwire.value.Color;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A model with each kind of value that a patch can meet. */
final class Shop extends Notifier implements ShopProperties {
  static final Pen USUAL = new Pen();

  static final class Pen {
    @Property int width;
  }

  @PropertyClass
  record Spot(int x, int y) {}

  /** Equal by its id, as entities often are. */
  static final class Item extends Notifier implements Shop_ItemProperties {
    @Property(identity = true)
    final int id;

    @Notify private int price;
    @Notify private String note = "none";
    @Notify private final ObservableList<Item> parts = new ObservableList<>();

    Item(int id) {
      this.id = id;
    }

    @Override
    public void setPrice(int price) {
      if (price < 0) {
        throw new IllegalArgumentException("negative");
      }
      Shop_ItemProperties.super.setPrice(price);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Item item && item.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @Notify
  @Default
  @Property(name = "a/b~")
  private String name = "shop";

  @Notify private int count;
  @Notify private Color color = Color.parse("red");
  @Notify private Spot door = new Spot(1, 2);
  @Notify private Pen usual = USUAL;
  @Notify private Pen outline = new Pen();
  @Notify private Pen grid = outline;
  @Notify private Optional<Item> offer = Optional.empty();
  @Notify private List<String> tags = new ArrayList<>();
  @Notify private Variant extra = Variant.NULL;
  @Notify private final ObservableList<Item> items = new ObservableList<>();
  @Notify private final ObservableList<Pen> pens = new ObservableList<>();
  @Property private final ObservableMap<String, Item> byName = new ObservableMap<>();
  @Property private final Set<Integer> sizes = new ObservableSet<>();
  @Notify private transient String secret = "hidden";

  @Notify(readOnly = true)
  private int visits;

  static Shop withItems(int count) {
    Shop shop = new Shop();
    for (int i = 0; i < count; i++) {
      shop.items.add(new Item(i));
    }
    return shop;
  }

  static VariantMap map(String json) {
    return Json.COMPACT.read(Serializers.VARIANT_MAP, json.replace('\'', '"'));
  }

  static VariantList list(String json) {
    return Json.COMPACT.read(Serializers.VARIANT_LIST, json.replace('\'', '"'));
  }

  static String text(VariantList patch) {
    return Json.COMPACT.writeText(Serializers.VARIANT_LIST, patch).replace('"', '\'');
  }

  String json() {
    return ShopSerializer.toJson(this);
  }
}

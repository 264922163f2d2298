package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Property;
import dev.propwire.blackbox.Shared;
import dev.propwire.format.Json;
import dev.propwire.live.Shop.Item;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON Patch and merge patches that come from outside. */
final class ApplyTest {
  static final class Pair {
    @Property Item first = new Item(1);
    @Property Item second = first;
  }

  private final Shop shop = Shop.withItems(3);

  private void apply(String patch) {
    ShopMeta.CLASS.apply(shop, Shop.list(patch));
  }

  @Test
  void passesTheExamplesOfRfc6902() throws IOException {
    String text = Files.readString(Shared.path("conformance/patch/spec_tests.json"));
    int run = 0;
    for (Variant example : Json.COMPACT.read(Serializers.VARIANT_LIST, text)) {
      if (!example.at("disabled").isUndefined()) {
        continue;
      }
      VariantList patch = example.at("patch").toList();
      for (Variant step : patch) {
        step.toMap()
            .replaceAll(
                (key, value) ->
                    Set.of("path", "from").contains(key)
                        ? Variant.of("/extra" + value.toText(""))
                        : value);
      }
      shop.setExtra(example.at("doc"));
      String before = shop.json();
      if (example.at("error").isUndefined()) {
        ShopMeta.CLASS.apply(shop, patch);
        assertThat(shop.getExtra()).isEqualTo(example.at("expected"));
      } else {
        assertThrows(SerializationException.class, () -> ShopMeta.CLASS.apply(shop, patch));
        assertThat(shop.json()).isEqualTo(before);
      }
      run++;
    }
    assertThat(run).isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'a':'b'}|{'a':'c'}|{'a':'c'}
          {'a':'b'}|{'b':'c'}|{'a':'b','b':'c'}
          {'a':'b'}|{'a':null}|{}
          {'a':'b','b':'c'}|{'a':null}|{'b':'c'}
          {'a':['b']}|{'a':'c'}|{'a':'c'}
          {'a':'c'}|{'a':['b']}|{'a':['b']}
          {'a':{'b':'c'}}|{'a':{'b':'d','c':null}}|{'a':{'b':'d'}}
          {'a':[{'b':'c'}]}|{'a':[1]}|{'a':[1]}
          ['a','b']|['c','d']|['c','d']
          {'a':'b'}|['c']|['c']
          {'a':'foo'}|null|null
          {'a':'foo'}|'bar'|'bar'
          {'e':null}|{'a':1}|{'e':null,'a':1}
          [1,2]|{'a':'b','c':null}|{'a':'b'}
          {}|{'a':{'bb':{'ccc':null}}}|{'a':{'bb':{}}}
          """)
  void passesTheExamplesOfRfc7396(String original, String patch, String result) {
    shop.setExtra(Shop.list("[" + original + "]").get(0));
    ShopMeta.CLASS.merge(shop, Shop.map("{'extra':" + patch + "}"));
    assertThat(shop.getExtra()).isEqualTo(Shop.list("[" + result + "]").get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7",
        "{'op':'jump','path':'/count'}",
        "{'op':'add','path':'/count'}",
        "{'op':'add','path':'count','value':1}",
        "{'op':'add','path':'/byName/~2','value':null}",
        "{'op':'add','path':'/unknown','value':1}",
        "{'op':'add','path':'/count','value':'many'}",
        "{'op':'add','path':'/count/x','value':1}",
        "{'op':'add','path':'/items/5','value':null}",
        "{'op':'remove','path':'/items/01'}",
        "{'op':'remove','path':'/items/-'}",
        "{'op':'remove','path':'/items/99999999999999999999'}",
        "{'op':'remove','path':'/items'}",
        "{'op':'remove','path':''}",
        "{'op':'replace','path':'/byName/none','value':null}",
        "{'op':'replace','path':'/visits','value':1}",
        "{'op':'replace','path':'','value':{'visits':1}}",
        "{'op':'replace','path':'/items/1/id','value':9}",
        "{'op':'replace','path':'/items/1/price','value':-1}",
        "{'op':'replace','path':'/secret','value':'x'}",
        "{'op':'copy','from':'/secret','path':'/extra'}",
        "{'op':'test','path':'/secret','value':'hidden'}",
        "{'op':'test','path':'/count','value':'5'}",
        "{'op':'move','from':'/items/1','path':'/items/1/parts/0'}"
      })
  void refusedPatchChangesNothing(String operation) {
    String before = shop.json();
    List<VariantList> patches = new ArrayList<>();
    ShopMeta.CLASS.patches(shop, patches::add);
    String harmless =
        "{'op':'replace','path':'/count','value':5},{'op':'add','path':'/items/0','value':{'id':7}},"
            + "{'op':'add','path':'/byName/a','value':{'id':8}},";

    assertThrows(SerializationException.class, () -> apply("[" + harmless + operation + "]"));

    assertThat(shop.json()).isEqualTo(before);
    assertThat(shop.getSecret()).isEqualTo("hidden");
    assertThat(patches).isEmpty();
  }

  @Test
  void failedTestIsHeardByNoSlot() {
    List<Object> heard = new ArrayList<>();
    shop.getItems().changed().connect(heard::add);
    assertThrows(
        SerializationException.class,
        () -> apply("[{'op':'remove','path':'/items/0'},{'op':'test','path':'/count','value':1}]"));
    assertThat(heard).isEmpty();
  }

  @Test
  void sharingIsNoWayAroundAConstant() {
    Pair pair = new Pair();
    VariantList patch = Shop.list("[{'op':'replace','path':'/first/id','value':2}]");
    assertThrows(SerializationException.class, () -> ApplyTest_PairMeta.CLASS.apply(pair, patch));
    assertThat(pair.first).isSameInstanceAs(pair.second);
  }

  @Test
  void repeatedCopyIsBounded() {
    String doubling = ",{'op':'copy','from':'/extra','path':'/extra/-'}".repeat(60);
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> apply("[{'op':'add','path':'/extra','value':[1]}" + doubling + "]")))
        .hasMessageThat()
        .contains("copy more");
  }

  @Test
  void listIsEditedInPlaceAndRowsMove() {
    Item first = shop.getItems().get(0);
    List<String> patches = new ArrayList<>();
    ShopMeta.CLASS.patches(shop, patch -> patches.add(Shop.text(patch)));

    apply("[{'op':'move','from':'/items/0','path':'/items/-'}]");

    assertThat(shop.getItems().get(2)).isSameInstanceAs(first);
    assertThat(patches).containsExactly("[{'op':'move','from':'/items/0','path':'/items/2'}]");
  }

  @Test
  void operationsSeeEarlierOnesAndCompareAsJsonDoes() {
    apply(
        """
        [{'op':'replace','path':'/door/y','value':5},{'op':'copy','from':'/door/y','path':'/count'},
         {'op':'test','path':'/count','value':5.0},{'op':'test','path':'/color','value':'#ff0000'},
         {'op':'add','path':'/tags/-','value':'x'},{'op':'move','from':'/tags/0','path':'/a~1b~0'},
         {'op':'move','from':'/items/1','path':'/offer'},{'op':'add','path':'/offer/price','value':3}]
        """);
    assertThat(shop.getDoor()).isEqualTo(new Shop.Spot(1, 5));
    assertThat(shop.getCount()).isEqualTo(5);
    assertThat(shop.getName()).isEqualTo("x");
    assertThat(shop.getOffer().orElseThrow().getPrice()).isEqualTo(3);
    assertThat(shop.getItems()).containsExactly(new Item(0), new Item(2)).inOrder();
  }

  @Test
  void mergeResetsRemovesAndRefusesWhatIsReadOnly() {
    shop.setName("other");
    shop.getByName().put("a", new Item(1));
    ShopMeta.CLASS.merge(
        shop,
        Shop.map("{'a/b~':null,'color':null,'byName':{'a':null},'door':{'x':7},'secret':''}"));

    assertThat(shop.getName()).isEqualTo("shop");
    assertThat(shop.getColor()).isNull();
    assertThat(shop.getByName()).isEmpty();
    assertThat(shop.getDoor()).isEqualTo(new Shop.Spot(7, 2));
    assertThat(shop.getSecret()).isEqualTo("hidden");
    assertThrows(
        SerializationException.class, () -> ShopMeta.CLASS.merge(shop, Shop.map("{'visits':1}")));
  }
}

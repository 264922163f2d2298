package dev.propwire.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.propwire.SerializationException;
import dev.propwire.format.Json;
import dev.propwire.meta.Converter;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.Serializers;
import dev.propwire.settings.Settings;
import dev.propwire.signal.Binding;
import dev.propwire.signal.ObservableList;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Getter properties, views, identities and confinement, where they meet patches and links. */
class CombinedTest {
  private static final MetaClass<Kiln> KILN = KilnMeta.CLASS;

  private static VariantList patch(String json) {
    return Json.COMPACT.read(Serializers.VARIANT_LIST, json.replace('\'', '"'));
  }

  private static VariantList replace(String path, int value) {
    return patch("[{'op':'replace','path':'" + path + "','value':" + value + "}]");
  }

  private static VariantMap map(String json) {
    return Json.COMPACT.read(Serializers.VARIANT_MAP, json.replace('\'', '"'));
  }

  @Test
  void derivedKeysAreWatchedButInNoPatchOrDiff() {
    Kiln kiln = new Kiln();
    VariantMap before = KilnSerializer.toVariantMap(kiln);
    List<VariantList> patches = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    KILN.patches(kiln, patches::add);
    KILN.watch(kiln, paths::add);
    kiln.setCelsius(900);
    assertEquals(List.of(replace("/celsius", 900)), patches);
    assertEquals(List.of("celsius", "hot"), paths);
    assertEquals(map("{'celsius':900}"), KILN.diff(before, kiln));
  }

  @Test
  void aDerivedKeyIsRefusedInARecordToo() {
    Kiln kiln = new Kiln();
    assertThrows(SerializationException.class, () -> KILN.merge(kiln, map("{'hot':true}")));
    assertThrows(SerializationException.class, () -> KILN.apply(kiln, replace("/door/area", 1)));
    KILN.apply(kiln, replace("/door/width", 3));
    assertEquals(9, kiln.getDoor().area());
  }

  @Test
  void copyingARecordIsNoWayAroundAReadOnlyProperty() {
    Kiln kiln = new Kiln();
    VariantMap changes = map("{'door':{'width':3,'seal':{'serial':5}}}");
    assertThrows(SerializationException.class, () -> KILN.merge(kiln, changes));
    assertEquals(2, kiln.getDoor().width());
  }

  @Test
  void aChangeToWhatAGetterCopiesGoesThroughTheSetter() {
    Kiln kiln = new Kiln();
    KILN.update(kiln, map("{'probe':{'depth':1}}"));
    assertEquals(1, kiln.getProbe().depth);
    KILN.merge(kiln, map("{'probe':{'depth':2}}"));
    assertEquals(2, kiln.getProbe().depth);
    KILN.apply(kiln, replace("/probe/depth", 3));
    assertEquals(3, kiln.getProbe().depth);
    KILN.set(kiln, "probe.depth", 4);
    assertEquals(4, kiln.getProbe().depth);
    KILN.apply(kiln, replace("/spares/0/depth", 5));
    assertEquals(5, kiln.getSpares().get(0).depth);
    KILN.set(kiln, "spares[0].depth", 6);
    assertEquals(6, kiln.getSpares().get(0).depth);
  }

  @Test
  void liveRowsOfACopiedListStay() {
    Kiln kiln = new Kiln();
    KilnPot<String> pot = new KilnPot<>(1);
    kiln.setShelf(List.of(pot));
    KILN.apply(kiln, replace("/shelf/0/size", 3));
    KILN.set(kiln, "shelf[0].glaze", "red");
    assertSame(pot, kiln.getShelf().get(0));
    assertEquals("3 red", pot.getSize() + " " + pot.getGlaze());
  }

  @Test
  void aPathIntoAComputedValueKnowsItsType() {
    Kiln kiln = new Kiln();
    assertEquals("low", KILN.get(kiln, "stages[1]"));
    assertThrows(UnsupportedOperationException.class, () -> KILN.set(kiln, "stages[1]", "x"));
  }

  @Test
  void anotherThreadChangesNothingInAConfinedObject() throws InterruptedException {
    Kiln kiln = new Kiln();
    Binding.confine(kiln);
    VariantMap before = KilnSerializer.toVariantMap(kiln);
    for (Runnable change :
        List.<Runnable>of(
            () -> KILN.update(kiln, map("{'plain':{'depth':1}}")),
            () -> KILN.apply(kiln, replace("/celsius", 1)),
            () -> KILN.set(kiln, "celsius", 1),
            () -> KILN.set(kiln, "plain.depth", 1))) {
      AtomicReference<Throwable> thrown = new AtomicReference<>();
      Thread thread = new Thread(change);
      thread.setUncaughtExceptionHandler((unused, e) -> thrown.set(e));
      thread.start();
      thread.join();
      assertEquals(before, KilnSerializer.toVariantMap(kiln));
      assertInstanceOf(IllegalStateException.class, thrown.get());
    }
  }

  @Test
  void aLinkFollowsAChangeInPlace() {
    Kiln kiln = new Kiln();
    Kiln form = new Kiln();
    KilnMeta.TEXT.link(
        form,
        KilnMeta.NOTES,
        kiln,
        new Converter<String, ObservableList<String>>() {
          @Override
          public ObservableList<String> encode(String text) {
            return new ObservableList<>(List.of(text.split(", *", -1)));
          }

          @Override
          public String decode(ObservableList<String> notes) {
            return String.join(",", notes);
          }
        });
    form.setText("a, b");
    assertEquals("a, b", form.getText());
    kiln.getNotes().add("c");
    assertEquals("a,b,c", form.getText());

    KilnMeta.PLAIN.link(form, KilnMeta.PLAIN, kiln);
    List<Integer> seen = new ArrayList<>();
    form.plainChanged().connect(probe -> seen.add(probe.depth));
    KILN.set(kiln, "plain.depth", 7);
    assertEquals(List.of(7), seen);
  }

  @Test
  void aLinkFollowsAValueThatReturnsWithinABatch() {
    Kiln one = new Kiln();
    Kiln two = new Kiln();
    two.textChanged().connect(unused -> {});
    Binding.batch(
        () -> {
          two.setText("x");
          KilnMeta.TEXT.link(one, KilnMeta.TEXT, two);
          two.setText("");
        });
    assertEquals("", one.getText());
    one.textChanged().connect(unused -> two.setText(""));
    one.setText("y");
    assertEquals(two.getText(), one.getText());
  }

  @Test
  void aLinkTakesGetterAndBoundProperties() {
    Kiln one = new Kiln();
    Kiln two = new Kiln();
    KilnMeta.CELSIUS.link(one, KilnMeta.CELSIUS, two);
    two.bindText(() -> "at " + two.getCelsius());
    KilnMeta.TEXT.link(one, KilnMeta.TEXT, two);
    one.setCelsius(30);
    assertEquals("at 30", one.getText());
    assertTrue(KilnMeta.TEXT.isBound(two));
  }

  @Test
  void setsAreMirroredAndViewsWatched() {
    Kiln kiln = new Kiln();
    Kiln copy = new Kiln();
    List<String> paths = new ArrayList<>();
    KILN.patches(kiln, patch -> KILN.apply(copy, patch));
    kiln.getMarks().addAll(List.of(1000, 2000, 3000));
    Binding.batch(
        () -> {
          kiln.getMarks().remove(1000);
          kiln.getMarks().add(1000);
        });
    KILN.update(kiln, map("{'marks':[3000,1000,5],'pots':[{'id':1}]}"));
    KILN.watch(kiln, paths::add);
    kiln.getPots().get(0).setSize(9);
    assertEquals(KilnSerializer.toJson(kiln), KilnSerializer.toJson(copy));
    assertTrue(paths.containsAll(List.of("pots[0].size", "large")), paths::toString);
  }

  @Test
  void aReplacedSetTakesTheOrderThatLaterIndexesCountOn() {
    Kiln kiln = new Kiln();
    kiln.getMarks().addAll(List.of(1, 2));
    KILN.apply(kiln, patch("[{'op':'replace','path':'/marks','value':[2,1]}]"));
    KILN.apply(kiln, patch("[{'op':'remove','path':'/marks/0'}]"));
    assertEquals(List.of(1), List.copyOf(kiln.getMarks()));
  }

  @Test
  void aRefusalTakesBackAGetterPropertyAndSendsNoPatch() {
    Kiln kiln = new Kiln();
    List<VariantList> patches = new ArrayList<>();
    KILN.patches(kiln, patches::add);
    assertThrows(
        SerializationException.class, () -> KILN.update(kiln, map("{'celsius':900,'probe':null}")));
    assertEquals(20, kiln.getCelsius());
    assertEquals(List.of(), patches);
  }

  @Test
  void identitiesWorkInAHierarchyOfRecordsAndClasses() {
    KilnLoad load = new KilnLoad();
    KilnVase vase = new KilnVase(1);
    KilnTile tile = new KilnTile(2, 10);
    load.getWares().addAll(List.of(vase, tile, new KilnTile(3, 10), new KilnVase(4)));
    VariantMap changes =
        map(
            "{'wares':[{'type':'KilnTile','id':2,'edge':10},{'type':'KilnTile','id':3,'edge':5},"
                + "{'type':'KilnTile','id':4},{'type':'KilnVase','id':1,'height':8}]}");
    KilnLoadMeta.CLASS.merge(load, changes);
    assertEquals(List.of(tile, new KilnTile(3, 5), new KilnTile(4, 0), vase), load.getWares());
    assertSame(tile, load.getWares().get(0));
    assertEquals(8, vase.getHeight());
  }

  @Test
  void settingsKeepGenericRowsAndLookOnceForABatch(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("kiln.ini");
    Kiln kiln = new Kiln();
    for (int i = 0; i < 50; i++) {
      kiln.getPots().add(new KilnPot<>(i));
    }
    Settings.open(file).bind(KILN, kiln);
    kiln.probeReads = 0;
    Binding.batch(() -> kiln.getPots().forEach(pot -> pot.setSize(2)));
    assertTrue(kiln.probeReads < 5, kiln.probeReads + " reads");
    kiln.setCelsius(900);
    assertTrue(Files.readString(file).contains("hot=true"));

    Kiln next = new Kiln();
    KilnPot<String> pot = new KilnPot<>(7);
    next.getPots().add(pot);
    Settings.open(file).bind(KILN, next);
    assertSame(pot, next.getPots().get(7));
    assertEquals(KilnSerializer.toJson(kiln), KilnSerializer.toJson(next));
  }
}

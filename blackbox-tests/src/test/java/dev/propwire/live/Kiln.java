package dev.propwire.live;

import dev.propwire.annotations.Computed;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

class Kiln extends Notifier implements KilnProperties {
  @Notify private String text = "";
  @Notify private ObservableList<String> notes = new ObservableList<>();
  @Notify private KilnProbe plain = new KilnProbe();
  @Notify private KilnDoor door = new KilnDoor(2, new KilnSeal());
  @Notify private final ObservableSet<Integer> marks = new ObservableSet<>();
  @Notify private final ObservableList<KilnPot<String>> pots = new ObservableList<>();

  @Notify
  private final transient ObservableList<KilnPot<String>> large =
      pots.filtered(pot -> pot.getSize() > 5);

  int probeReads;
  private int kelvin = 293;
  private KilnProbe inner = new KilnProbe();
  private List<KilnProbe> reserve = List.of(new KilnProbe());
  private List<KilnPot<String>> loaded = List.of();

  @Notify
  int getCelsius() {
    celsiusChanged().depend();
    return kelvin - 273;
  }

  void setCelsius(int celsius) {
    kelvin = celsius + 273;
    celsiusChanged().emit();
    hotChanged().emit();
  }

  @Notify
  boolean isHot() {
    hotChanged().depend();
    return kelvin > 330;
  }

  @Property
  KilnProbe getProbe() {
    probeReads++;
    return inner.copy();
  }

  void setProbe(KilnProbe probe) {
    inner = probe.copy();
  }

  @Property
  List<KilnProbe> getSpares() {
    return reserve.stream().map(KilnProbe::copy).toList();
  }

  void setSpares(List<KilnProbe> spares) {
    reserve = spares;
  }

  @Property
  List<KilnPot<String>> getShelf() {
    return new ArrayList<>(loaded);
  }

  void setShelf(List<KilnPot<String>> shelf) {
    loaded = shelf;
  }

  @Computed
  Map<Integer, String> stages() {
    return new TreeMap<>(Map.of(1, "low"));
  }
}

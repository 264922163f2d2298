package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.signal.ObservableList;
import dev.propwire.signal.SignalInternals;
import java.util.ArrayList;
import java.util.List;

/** A plain list that is fed only by the changes of an observable one, and checks each of them. */
final class Replica<E> {
  final List<Object> elements;

  private Replica(List<E> list) {
    elements = new ArrayList<>(list);
  }

  static <E> Replica<E> bySignal(ObservableList<E> list) {
    Replica<E> replica = new Replica<>(List.of());
    list.changed().connect(replica::apply);
    replica.elements.addAll(list);
    return replica;
  }

  static <E> Replica<E> byExactEdits(ObservableList<E> list) {
    Replica<E> replica = new Replica<>(list);
    SignalInternals.observeEdits(list, replica::apply);
    return replica;
  }

  private void apply(Object edit) {
    if (edit instanceof SignalInternals.Move move) {
      elements.add(move.to(), elements.remove(move.from()));
    } else if (edit instanceof ObservableList.Change<?> change) {
      List<Object> range =
          elements.subList(change.index(), change.index() + change.removed().size());
      assertThat(range).isEqualTo(change.removed());
      range.clear();
      range.addAll(change.added());
    }
  }
}

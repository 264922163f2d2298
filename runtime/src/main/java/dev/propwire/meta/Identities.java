package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.VariantObjects;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces a list by updating the rows whose {@code @Property(identity = true)} matches. */
final class Identities {
  private Identities() {}

  /**
   * Makes the list at {@code place} equal to {@code input}. Returns false, and does nothing, if
   * there is no list there whose rows have an identity.
   */
  static boolean match(Place place, Variant input) {
    if (!(input instanceof VariantList items)
        || !(Place.withoutOptional(place.type) instanceof SequenceCodec sequence)
        || !(sequence.element() instanceof ClassCodec<?> declared)
        || !(hasIdentity(declared) || namesMemberWithIdentity(declared, items))) {
      return false;
    }
    VariantList complete = Patch.reread(place, items).toList();
    Map<String, Integer> wanted = new HashMap<>();
    for (int i = 0; i < complete.size(); i++) {
      Variant row = complete.get(i);
      String identity = identityOf(declared, row);
      Integer earlier = identity == null ? null : wanted.put(identity, i);
      if (earlier != null) {
        throw place.locate(
            Failure.inIndex(new Failure("has the same identity as the row at " + earlier), i));
      }
    }
    if (!(OptionalCodec.unwrap(place.value) instanceof List)) {
      return false;
    }
    Rows rows = place.rows();
    @Nullable Place[] result = new Place[complete.size()];
    List<Place> kept = new ArrayList<>();
    BitSet stays = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      Place row = rows.get(i);
      ClassCodec<Object> codec = row.object();
      Integer target = codec == null ? null : wanted.get(identityOf(codec, row));
      if (target != null
          && result[target] == null
          && VariantObjects.memberFor(declared, complete.get(target)) == codec) {
        row.mayBeCopied = true;
        Patch.updateKeys(row, complete.get(target), true);
        result[target] = row;
        kept.add(row);
        stays.set(i);
      }
    }
    for (int end = rows.size(); end > 0; ) {
      int start = stays.previousSetBit(end - 1) + 1;
      if (start < end) {
        rows.splice(start, end - start, List.of());
      }
      end = start - 1;
    }
    reorder(rows, kept, Arrays.stream(result).filter(Objects::nonNull).toList());
    for (int i = 0; i < result.length; i++) {
      List<Place> added = new ArrayList<>();
      for (; i < result.length && result[i] == null; i++) {
        added.add(rows.newItem(i, items.get(i)));
      }
      if (!added.isEmpty()) {
        rows.splice(i - added.size(), 0, added);
      }
    }
    return true;
  }

  /** One row in another place is a move. Any other change of order replaces the range. */
  private static void reorder(Rows rows, List<Place> before, List<Place> after) {
    int from = 0;
    int last = before.size() - 1;
    while (from <= last && before.get(from) == after.get(from)) {
      from++;
    }
    while (from <= last && before.get(last) == after.get(last)) {
      last--;
    }
    if (from > last) {
      return;
    } else if (before.subList(from + 1, last + 1).equals(after.subList(from, last))) {
      rows.move(from, last);
    } else if (before.subList(from, last).equals(after.subList(from + 1, last + 1))) {
      rows.move(last, from);
    } else {
      rows.splice(from, last + 1 - from, after.subList(from, last + 1));
    }
  }

  private static boolean namesMemberWithIdentity(ClassCodec<?> declared, VariantList items) {
    Key tag = declared.keys().tag();
    for (int i = 0; tag != null && i < items.size(); i++) {
      ClassCodec<?> member = declared.hierarchy().find(items.get(i).at(tag.name()).toText(""));
      if (member != null && hasIdentity(member)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasIdentity(ClassCodec<?> codec) {
    for (int i = 0; i < codec.keys().size(); i++) {
      if (codec.keys().property(i).is(PropertyInfo.IDENTITY)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the identity of a row, given as a document or a place, or null if it has none. It is
   * text, as a hash map stays quick with strings whose hash codes an attacker chose.
   */
  private static @Nullable String identityOf(ClassCodec<?> declared, Object row) {
    Keys keys =
        (row instanceof Variant map ? VariantObjects.memberFor(declared, map) : declared).keys();
    VariantMap identity = new VariantMap();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.property(i).is(PropertyInfo.IDENTITY)) {
        String key = keys.key(i).name();
        Variant value =
            row instanceof Variant map ? map.at(key) : ((Place) row).property(i).original();
        if (!Conversions.isAbsent(value)) {
          identity.set(key, Documents.textOf(value));
        }
      }
    }
    return identity.isEmpty() ? null : identity.toString();
  }
}

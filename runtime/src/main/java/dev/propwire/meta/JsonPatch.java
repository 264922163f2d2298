package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Carries out the operations of RFC 6902 on the places of an object. */
final class JsonPatch {
  /** How many values a patch may copy beyond the size of the object and of the patch itself. */
  private static final int FREE_COPIES = 100_000;

  private final Place root;
  private final VariantList patch;
  private long copiesLeft = FREE_COPIES;
  private boolean hasWeighedObject;

  /** The operation at hand, and which of its pointers is being followed. */
  private int number;

  private String member = "path";

  JsonPatch(Place root, VariantList patch) {
    this.root = root;
    this.patch = patch;
  }

  void apply() {
    for (number = 0; number < patch.size(); number++) {
      String op = text("op");
      switch (op) {
        case "add", "replace" -> put(pointer("path"), value(), op.equals("add"));
        case "remove" -> remove(pointer("path"));
        case "move" -> move();
        case "copy" -> {
          Variant original = get(pointer("from"));
          charge(original);
          put(pointer("path"), Documents.copy(original), true);
        }
        case "test" -> {
          if (!Documents.same(get(pointer("path")), value())) {
            throw failure("value", "differs from what is at " + Failure.quote(text("path")));
          }
        }
        default ->
            throw failure(
                "op", "needs add, remove, replace, move, copy or test, found " + Failure.quote(op));
      }
    }
  }

  private Failure failure(String key, String problem) {
    return Failure.inIndex(Failure.inKey(new Failure(problem), key), number);
  }

  private Failure badPointer(String problem) {
    return failure(member, "is " + Failure.quote(text(member)) + ", which " + problem);
  }

  private String text(String key) {
    Variant text = patch.get(number).at(key);
    if (text.kind() != Variant.Kind.TEXT) {
      throw failure(key, "needs a string, found " + VariantInternals.describe(text));
    }
    return text.toText("");
  }

  private Variant value() {
    Variant value = patch.get(number).at("value");
    if (value.isUndefined()) {
      throw failure("value", "is missing");
    }
    return Documents.copy(value);
  }

  private List<String> pointer(String key) {
    member = key;
    String[] tokens = text(key).split("/", -1);
    if (!tokens[0].isEmpty()) {
      throw badPointer("does not start with a slash");
    }
    List<String> steps = new ArrayList<>();
    for (int i = 1; i < tokens.length; i++) {
      if (tokens[i].replace("~0", " ").replace("~1", " ").contains("~")) {
        throw badPointer("has a ~ without 0 or 1 after it");
      }
      steps.add(tokens[i].replace("~1", "/").replace("~0", "~"));
    }
    return steps;
  }

  private static String last(List<String> path) {
    return path.get(path.size() - 1);
  }

  /** Reads an index below {@code size} or, for an insertion, up to it. */
  private int index(String token, int size, boolean inserts) {
    long index = token.equals("-") ? size : -1;
    if (!token.isEmpty()
        && token.length() <= 10
        && token.chars().allMatch(c -> c >= '0' && c <= '9')
        && (token.length() == 1 || token.charAt(0) != '0')) {
      index = Long.parseLong(token);
    }
    if (index < 0 || index > (inserts ? size : size - 1)) {
      throw badPointer("has no index of the " + size + " items there");
    }
    return (int) index;
  }

  /** Returns a place if the patch can go on among places, and else the variant to look into. */
  private static Object opened(Object at, boolean writes) {
    if (!(at instanceof Place place) || (place.shape != null && place.given == null)) {
      return at;
    } else if (writes) {
      place.set(place.toVariant());
    }
    return place.toVariant();
  }

  /** Returns the place or variant that holds the end of a path, which is not empty. */
  private Object holderOf(List<String> path, boolean writes) {
    Object at = root;
    for (String token : path.subList(0, path.size() - 1)) {
      at = opened(child(at, token), writes);
    }
    return at;
  }

  private Object child(Object holder, String token) {
    Object child = null;
    if (holder instanceof VariantList list) {
      child = list.get(index(token, list.size(), false));
    } else if (holder instanceof VariantMap map) {
      child = map.get(token);
    } else if (holder instanceof Place place && place.shape instanceof ClassCodec<?> codec) {
      int index = codec.keys().find(token);
      child = index == Keys.UNKNOWN ? null : place.property(index);
    } else if (holder instanceof Place place) {
      child =
          place.shape instanceof MapCodec
              ? place.entry(token, false)
              : place.rows().get(index(token, place.rows().size(), false));
    }
    if (child == null) {
      throw badPointer("does not exist");
    }
    return child;
  }

  private Variant get(List<String> path) {
    Object at = path.isEmpty() ? root : child(holderOf(path, false), last(path));
    return at instanceof Place place ? place.toVariant() : (Variant) at;
  }

  private void put(List<String> path, Variant value, boolean adds) {
    if (path.isEmpty()) {
      Patch.replaceKeys(root, value);
      return;
    }
    Object holder = holderOf(path, true);
    String token = last(path);
    if (holder instanceof VariantList list && adds) {
      list.add(index(token, list.size(), true), value);
    } else if (holder instanceof VariantList list) {
      list.set(index(token, list.size(), false), value);
    } else if (holder instanceof VariantMap map && (adds || map.containsKey(token))) {
      map.put(token, value);
    } else if (holder instanceof Place place && place.shape instanceof SequenceCodec && adds) {
      int index = index(token, place.rows().size(), true);
      place.rows().splice(index, 0, List.of(place.rows().newItem(index, value)));
    } else if (holder instanceof Place place && place.shape instanceof MapCodec && adds) {
      Objects.requireNonNull(place.entry(token, true)).set(value);
    } else {
      Place target = (Place) child(holder, token);
      if (holder instanceof Place place && place.shape instanceof ClassCodec<?> codec) {
        Patch.replace(place, codec.keys().find(token), value);
      } else {
        target.set(value);
      }
    }
  }

  private void remove(List<String> path) {
    if (path.isEmpty()) {
      throw badPointer("is the object itself");
    }
    Object holder = holderOf(path, true);
    String token = last(path);
    Object target = child(holder, token);
    if (holder instanceof VariantList list) {
      list.remove(Integer.parseInt(token));
    } else if (holder instanceof VariantMap map) {
      map.remove(token);
    } else if (((Place) holder).shape instanceof ClassCodec<?> codec) {
      Patch.clear((Place) holder, codec.keys().find(token));
    } else if (((Place) holder).shape instanceof MapCodec) {
      ((Place) target).set(Variant.UNDEFINED);
    } else {
      ((Place) holder).rows().splice(Integer.parseInt(token), 1, List.of());
    }
  }

  private void move() {
    List<String> path = pointer("path");
    List<String> from = pointer("from");
    if (from.size() < path.size() && from.equals(path.subList(0, from.size()))) {
      throw badPointer("cannot move into itself");
    } else if (!from.isEmpty()
        && from.size() == path.size()
        && from.subList(0, from.size() - 1).equals(path.subList(0, path.size() - 1))
        && holderOf(from, false) instanceof Place list
        && list.shape instanceof SequenceCodec) {
      int source = index(last(from), list.rows().size(), false);
      member = "path";
      list.rows().move(source, index(last(path), list.rows().size() - 1, true));
      return;
    }
    Variant value = get(from);
    if (!from.equals(path)) {
      charge(value);
      remove(from);
      put(pointer("path"), value, true);
    }
  }

  /** Each copy may double the object, and each move builds its value anew, so they have a limit. */
  private void charge(Variant copied) {
    copiesLeft -= Documents.weigh(copied, 0);
    if (copiesLeft < 0 && !hasWeighedObject) {
      hasWeighedObject = true;
      copiesLeft += Documents.weigh(root.original(), 0) + Documents.weigh(patch, 0);
    }
    if (copiesLeft < 0) {
      throw badPointer("makes the patch copy more than the object and the patch hold together");
    }
  }
}

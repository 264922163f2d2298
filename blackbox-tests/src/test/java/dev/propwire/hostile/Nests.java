package dev.propwire.hostile;

import dev.propwire.annotations.ConvertWith;
import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.meta.Converter;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** The ways in which values can lie inside one another. */
final class Nests {
  static final Nest<Variant> LISTS =
      new Nest<>("variant lists", Serializers.VARIANT, 1, new VariantList(), Nests::listOf);

  private Nests() {}

  @PropertyClass
  record Link(Link next) {}

  @PropertyClass
  record Maybe(Optional<Maybe> next) {}

  @PropertyClass
  record Tree(@DefaultProperty List<Tree> children) {}

  @PropertyClass
  record Folder(Map<String, Folder> entries) {}

  @PropertyClass
  record Generic<T>(T content, Generic<T> next) {}

  @PropertyClass
  record Wrapped(@ConvertWith(Unwrap.class) AtomicReference<Wrapped> next) {}

  static final class Unwrap implements Converter<AtomicReference<Wrapped>, Wrapped> {
    @Override
    public Wrapped encode(AtomicReference<Wrapped> value) {
      return value.get();
    }

    @Override
    public AtomicReference<Wrapped> decode(Wrapped stored) {
      return new AtomicReference<>(stored);
    }
  }

  /** One way to nest, in which each application of {@code around} adds {@code levels}. */
  record Nest<T>(
      String name, Serializer<T> serializer, int levels, T core, UnaryOperator<T> around) {
    /** Returns a value with at most {@code depth} levels, and as many as it can have. */
    T of(int depth) {
      T value = core;
      for (int left = depth - levels; left >= levels; left -= levels) {
        value = around.apply(value);
      }
      return value;
    }

    /** Qt has no null struct, which some of these end in. */
    boolean suitsQt() {
      return !(core instanceof Link || core instanceof Generic<?> || core instanceof Wrapped);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Nest<?>> all() {
    return List.of(
        new Nest<>("objects", Nests_LinkSerializer.INSTANCE, 1, new Link(null), Link::new),
        new Nest<>(
            "optionals",
            Nests_MaybeSerializer.INSTANCE,
            1,
            new Maybe(Optional.empty()),
            inner -> new Maybe(Optional.of(inner))),
        new Nest<>(
            "children",
            Nests_TreeSerializer.INSTANCE,
            2,
            new Tree(List.of()),
            inner -> new Tree(List.of(inner))),
        new Nest<>(
            "maps",
            Nests_FolderSerializer.INSTANCE,
            2,
            new Folder(Map.of()),
            inner -> new Folder(Map.of("k", inner))),
        new Nest<>(
            "generics",
            Nests_GenericSerializer.of(Serializers.INT),
            1,
            new Generic<>(1, null),
            inner -> new Generic<>(1, inner)),
        new Nest<>(
            "converters",
            Nests_WrappedSerializer.INSTANCE,
            1,
            new Wrapped(null),
            inner -> new Wrapped(new AtomicReference<>(inner))),
        new Nest<Tangle.Figure>(
            "subtypes",
            Tangle_FigureSerializer.INSTANCE,
            1,
            new Tangle.Dot(LocalDate.EPOCH),
            Tangle.Frame::new),
        new Nest<>("a wide class", TangleSerializer.INSTANCE, 2, new Tangle(), Nests::parentOf),
        LISTS,
        new Nest<Variant>("variant maps", Serializers.VARIANT, 1, new VariantMap(), Nests::mapOf),
        new Nest<Object>("plain lists", Serializers.OBJECT, 1, List.of(), List::of),
        new Nest<Object>(
            "plain maps", Serializers.OBJECT, 1, Map.of(), inner -> Map.of("k", inner)));
  }

  private static Tangle parentOf(Tangle child) {
    Tangle parent = new Tangle();
    parent.children.add(child);
    return parent;
  }

  private static Variant listOf(Variant inner) {
    VariantList list = new VariantList(1);
    list.add(inner);
    return list;
  }

  private static Variant mapOf(Variant inner) {
    VariantMap map = new VariantMap(1);
    map.put("k", inner);
    return map;
  }
}

package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.Containers;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.object.ClassCodec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows a path such as {@code guests[0].shoe.color} through an object, to its last step. */
final class PropertyPath {
  private static final Pattern STEP =
      Pattern.compile("\\G(?:(?:^|(?<!^)\\.)([^.\\[\\]]+)|(?<!^)\\[([^\\]]*)])");

  private final String path;

  /**
   * The object, list, array or map that the last step looks into; null if a null came before that.
   */
  private @Nullable Object holder;

  private Codec<?> holderCodec;
  private String step = "";
  private boolean isProperty;

  PropertyPath(ClassCodec<?> codec, Object root, String path) {
    this.path = path;
    holder = Objects.requireNonNull(root, "object");
    holderCodec = codec;
    Matcher steps = STEP.matcher(path);
    int end = 0;
    while (steps.find()) {
      if (end > 0 && holder != null) {
        Codec<?> next = valueCodec();
        holder = OptionalCodec.unwrap(get());
        holderCodec = next instanceof OptionalCodec optional ? optional.content() : next;
      }
      isProperty = steps.group(1) != null;
      step = steps.group(isProperty ? 1 : 2);
      end = steps.end();
    }
    if (end == 0 || end < path.length()) {
      throw new IllegalArgumentException(
          Failure.quote(path) + " is not a path such as guests[0].shoe.size");
    }
  }

  private ClassCodec<Object> objectCodec() {
    ClassCodec<Object> codec = LiveObjects.codecOf(holderCodec, Objects.requireNonNull(holder));
    if (codec == null) {
      throw new IllegalArgumentException(
          path
              + " asks a "
              + holderCodec.name()
              + " for the property "
              + step
              + ", but that has none");
    }
    return codec;
  }

  private Codec<?> valueCodec() {
    if (isProperty) {
      return objectCodec().part(LiveObjects.indexOf(objectCodec(), step));
    } else if (holderCodec instanceof MapCodec map) {
      return map.value();
    } else if (holderCodec instanceof SequenceCodec sequence && step.matches("\\d{1,9}")) {
      return sequence.element();
    }
    throw new IllegalArgumentException(
        path + " asks a " + holderCodec.name() + " for [" + step + "], which it cannot have");
  }

  @Nullable Object get() {
    if (holder == null) {
      return null;
    } else if (isProperty) {
      return LiveObjects.get(objectCodec(), holder, LiveObjects.indexOf(objectCodec(), step));
    }
    valueCodec();
    if (holderCodec instanceof MapCodec map) {
      return ((Map<?, ?>) holder).get(map.key().fromText(step));
    }
    Collection<?> items = SequenceCodec.itemsOf(holder);
    return (items instanceof List<?> list ? list : new ArrayList<>(items))
        .get(Integer.parseInt(step));
  }

  @SuppressWarnings("unchecked") // The value has been converted to the list's element type.
  void set(@Nullable Object given) {
    if (holder == null) {
      throw new IllegalStateException(path + " leads through a null");
    }
    Object value = Coercion.to(valueCodec(), given);
    if (isProperty) {
      LiveObjects.set(objectCodec(), holder, LiveObjects.indexOf(objectCodec(), step), value);
    } else if (holderCodec instanceof MapCodec map) {
      Containers.untyped((Map<?, ?>) holder).put(map.key().fromText(step), value);
    } else if (holder instanceof List<?> list) {
      ((List<@Nullable Object>) list).set(Integer.parseInt(step), value);
    } else {
      java.lang.reflect.Array.set(holder, Integer.parseInt(step), value);
    }
  }
}

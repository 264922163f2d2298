package dev.propwire.internal.object;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.variant.Variant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares values by what formats store of them, as most classes have no {@code equals}. */
public final class StoredEquality {
  private StoredEquality() {}

  /**
   * Returns whether storing {@code content}, which may be a {@link Draft}, in place of {@code
   * present} would change nothing.
   */
  public static boolean test(Codec<?> type, @Nullable Object present, @Nullable Object content) {
    if (present == content) {
      return true;
    } else if (present == null || content == null) {
      return Nulls.isNull(present) && Nulls.isNull(content);
    } else if (type instanceof ClassCodec<?> declared) {
      ClassCodec<Object> codec = declared.hierarchy().memberFor(present);
      return content instanceof Draft draft
          ? agrees(codec, present, draft)
          : declared.hierarchy().memberFor(content) == codec
              && agrees(codec, present, Draft.of(codec, content));
    } else if (type instanceof SequenceCodec sequence) {
      return sameItems(
          sequence.element(), SequenceCodec.itemsOf(present), SequenceCodec.itemsOf(content));
    } else if (type instanceof MapCodec map) {
      return sameEntries(map, (Map<?, ?>) present, (Map<?, ?>) content);
    } else if (type instanceof OptionalCodec optional) {
      return test(optional.content(), OptionalCodec.unwrap(present), OptionalCodec.unwrap(content));
    }
    return type.typed().toVariant(present, 0).equals(type.typed().toVariant(content, 0));
  }

  private static boolean agrees(ClassCodec<Object> codec, Object object, Draft draft) {
    for (int i = 0; i < codec.keys().size(); i++) {
      if (draft.test(i)
          && !codec.keys().property(i).is(PropertyInfo.FIXED)
          && !test(codec.part(i), codec.valueOrFail(object, i), draft.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameItems(
      Codec<Object> element, Collection<?> present, Collection<?> content) {
    if (present.size() != content.size()) {
      return false;
    } else if (present instanceof Set) { // Its order may differ from run to run.
      return counted(element, present).equals(counted(element, content));
    }
    Iterator<?> others = content.iterator();
    for (Object item : present) {
      if (!test(element, item, others.next())) {
        return false;
      }
    }
    return true;
  }

  private static Map<Variant, Integer> counted(Codec<Object> element, Collection<?> items) {
    Map<Variant, Integer> counts = new HashMap<>();
    items.forEach(item -> counts.merge(element.toVariant(item, 0), 1, Integer::sum));
    return counts;
  }

  private static boolean sameEntries(MapCodec codec, Map<?, ?> present, Map<?, ?> content) {
    Map<@Nullable Object, @Nullable Object> left = new HashMap<>(present);
    for (Map.Entry<?, ?> entry : content.entrySet()) {
      if (!left.containsKey(entry.getKey())
          || !test(codec.value(), left.remove(entry.getKey()), entry.getValue())) {
        return false;
      }
    }
    return left.isEmpty();
  }
}

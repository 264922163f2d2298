package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.ConvertedCodec;
import dev.propwire.internal.codec.MapCodec;
import dev.propwire.internal.codec.ObjectCodec;
import dev.propwire.internal.codec.OptionalCodec;
import dev.propwire.internal.codec.SequenceCodec;
import dev.propwire.internal.codec.TextValues;
import dev.propwire.internal.codec.Values;
import dev.propwire.internal.codec.VariantCodec;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link XmlWriter} writes. Each method starts on an element's start tag, and ends on
 * its end tag.
 */
public final class XmlReader {
  private final XmlInput in;
  private final XmlOptions options;

  /** Whether the element at hand is a map's entry, whose key is not an attribute of its value. */
  private boolean atEntry;

  public XmlReader(XmlInput in, XmlOptions options) {
    this.in = in;
    this.options = options;
  }

  public @Nullable Object document(Codec<?> codec) {
    in.begin();
    return value(codec, true, false);
  }

  /**
   * Reads a value that is the element itself, {@code asItem}, or else its content.
   *
   * @param inPlace whether to give an object as the array of its values
   */
  @Nullable Object value(Codec<?> codec, boolean asItem, boolean inPlace) {
    if (in.isNil()) {
      if (in.nextChild()) {
        throw new Failure("is marked xsi:nil, but is not empty");
      }
      return codec == VariantCodec.VARIANT ? Variant.NULL : codec.fromVariant(Variant.NULL, 0);
    } else if (codec instanceof OptionalCodec optional) {
      return optional.wrap(value(optional.content(), asItem, false));
    } else if (codec instanceof ConvertedCodec<?, ?> converted) {
      return converted.untyped().decode(value(converted.stored(), asItem, false));
    } else if (codec instanceof ObjectCodec<?> declared && (asItem || !attributes().isEmpty())) {
      return object(
          asItem || declared.hierarchy().hasSubtypes() ? member(declared) : declared, inPlace);
    } else if (!attributes().isEmpty() && !(asItem && codec instanceof VariantCodec)) {
      throw new Failure(
          "has the attribute "
              + Failure.quote(attributes().keySet().iterator().next())
              + ", which a "
              + codec.name()
              + " cannot have");
    } else if (codec.hasText()) {
      return fromText(codec, in.text());
    } else if (codec instanceof SequenceCodec sequence) {
      return items(sequence);
    } else if (codec instanceof MapCodec map) {
      return entries(map);
    }
    return asItem ? ((VariantCodec) codec).unwrap(variant()) : onlyChild(codec, inPlace);
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = in.attributes();
    if (atEntry && in.name().equals("entry")) {
      attributes.remove("key");
    }
    return attributes;
  }

  /**
   * Returns the value of an attribute or of an element's text. Space around anything but a string
   * is layout.
   */
  @Nullable Object fromText(Codec<?> codec, String text) {
    if (codec instanceof OptionalCodec optional) {
      return optional.wrap(fromText(optional.content(), text));
    } else if (codec instanceof ConvertedCodec<?, ?> converted) {
      return converted.untyped().decode(fromText(converted.stored(), text));
    }
    return codec.fromVariant(TextValues.toVariant(codec, text, in.limits), 0);
  }

  private @Nullable Object onlyChild(Codec<?> codec, boolean inPlace) {
    if (!in.nextChild()) {
      throw Failure.mismatch("an element for its " + codec.name() + ", or xsi:nil", "nothing");
    }
    Object value = value(codec, true, inPlace);
    if (in.nextChild()) {
      throw new Failure("holds one value, but has a second element");
    }
    return value;
  }

  private ObjectCodec<?> member(ObjectCodec<?> declared) {
    ObjectCodec<?> member = options.memberNamed(declared, in.name());
    if (member == null) {
      throw Failure.mismatch(
          "one of the elements " + declared.hierarchy().namesShown(), Failure.quote(in.name()));
    }
    return member;
  }

  private Object items(SequenceCodec sequence) {
    in.enter();
    List<@Nullable Object> items = new ArrayList<>();
    while (in.nextChild()) {
      addItem(sequence, items);
    }
    in.leave();
    return sequence.build(items);
  }

  void addItem(SequenceCodec sequence, List<@Nullable Object> items) {
    try {
      items.add(value(sequence.element(), true, false));
    } catch (Exception e) {
      throw Failure.inIndex(e, items.size());
    }
  }

  private Object entries(MapCodec codec) {
    in.enter();
    Map<@Nullable Object, @Nullable Object> map = codec.newMap();
    while (in.nextChild()) {
      String key = in.attributes().get("key");
      if (key == null || !in.name().equals("entry")) {
        throw Failure.mismatch("an element <entry key=\"...\">", Failure.quote(in.name()));
      }
      try {
        atEntry = true;
        codec.put(map, codec.key().fromText(key), value(codec.value(), false, false));
      } catch (Exception e) {
        throw Failure.inKey(e, key);
      }
    }
    in.leave();
    return map;
  }

  private Variant variant() {
    String name = in.name();
    Codec<?> registered = options.types().get(name);
    if (registered != null) {
      in.enter(); // A registered type may itself be a variant.
      Object value =
          registered instanceof ObjectCodec<?> object && !object.hierarchy().hasSubtypes()
              ? object(object, false)
              : value(registered, false, false);
      in.leave();
      return value == null ? Variant.NULL : VariantInternals.userValue(value, name, registered);
    } else if (name.equals("null") || name.equals("undefined")) {
      in.skip();
      return name.equals("null") ? Variant.NULL : Variant.UNDEFINED;
    }
    Codec<?> codec = XmlVariants.named(name);
    if (codec == null) {
      throw new Failure(
          "has the element "
              + Failure.quote(name)
              + ", which is no kind of variant. Register a type of that name with types(...)");
    }
    return Variant.of(value(codec, false, false));
  }

  private Object object(ObjectCodec<?> codec, boolean inPlace) {
    in.enter();
    XmlObject object = new XmlObject(this, in, options, codec);
    attributes().forEach(object::attribute);
    atEntry = false;
    while (in.nextChild()) {
      int index = codec.keys().find(in.name());
      if (index < 0) {
        object.child(in.name());
        continue;
      }
      try { // Read here, as each frame of this recursion counts against the thread's stack.
        object.put(
            index, value(codec.part(index), false, Values.inPlace(codec.untyped(), index) != null));
      } catch (Exception e) {
        throw codec.keys().failure(e, index);
      }
    }
    in.leave();
    return inPlace ? object.values() : object.build();
  }
}

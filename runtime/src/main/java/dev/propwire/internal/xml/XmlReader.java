package dev.propwire.internal.xml;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.ConvertedCodec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.scalar.TextValues;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.internal.xml.XmlElement.Child;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link XmlWriter} writes. */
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
    return read(open(codec, true, false));
  }

  private @Nullable Object read(XmlElement element) {
    for (Child child; (child = element.next()) != null; ) {
      try {
        child.sink().accept(read(open(child.codec(), child.asItem(), child.inPlace())));
      } catch (Exception e) {
        throw child.step().apply(e);
      }
    }
    return element.end();
  }

  /** Begins the element whose start tag is at hand. The parameters are those of {@link Child}. */
  private XmlElement open(Codec<?> codec, boolean asItem, boolean inPlace) {
    Map<String, String> attributes = in.attributes();
    if (atEntry) {
      attributes.remove("key");
      atEntry = false;
    }
    if (!in.isNil()) {
      return open(codec, asItem, inPlace, attributes);
    } else if (in.nextChild()) {
      throw new Failure("is marked xsi:nil, but is not empty");
    }
    return XmlElement.whole(
        codec == VariantCodec.VARIANT ? Variant.NULL : codec.fromVariant(Variant.NULL, 0));
  }

  private XmlElement open(
      Codec<?> codec, boolean asItem, boolean inPlace, Map<String, String> attributes) {
    if (codec instanceof OptionalCodec optional) {
      return open(optional.content(), asItem, false, attributes).then(optional::wrap);
    } else if (codec instanceof ConvertedCodec<?, ?> converted) {
      return open(converted.stored(), asItem, false, attributes).then(converted.untyped()::decode);
    } else if (codec instanceof ClassCodec<?> declared && (asItem || !attributes.isEmpty())) {
      return object(
          asItem || declared.hierarchy().hasSubtypes() ? member(declared) : declared,
          inPlace,
          attributes);
    } else if (asItem && codec instanceof VariantCodec variants) {
      return variant(attributes).then(value -> variants.unwrap(Variant.of(value)));
    } else if (!attributes.isEmpty()) {
      throw new Failure(
          "has the attribute "
              + Failure.quote(attributes.keySet().iterator().next())
              + ", which the type "
              + codec.name()
              + " cannot have");
    } else if (codec.hasText()) {
      return XmlElement.whole(fromText(codec, in.text(), in.limits));
    } else if (codec instanceof SequenceCodec sequence) {
      return items(sequence);
    }
    return codec instanceof MapCodec map ? entries(map) : onlyChild(codec, inPlace);
  }

  /**
   * Returns the value of an attribute or of an element's text. Space around anything but a string
   * is layout.
   */
  static @Nullable Object fromText(Codec<?> codec, String text, Limits limits) {
    if (codec instanceof OptionalCodec optional) {
      return optional.wrap(fromText(optional.content(), text, limits));
    } else if (codec instanceof ConvertedCodec<?, ?> converted) {
      return converted.untyped().decode(fromText(converted.stored(), text, limits));
    }
    return codec.hasText()
        ? TextValues.read(codec, text, limits)
        : codec.fromVariant(Variant.of(text), 0);
  }

  private XmlElement onlyChild(Codec<?> codec, boolean inPlace) {
    List<@Nullable Object> found = new ArrayList<>(1);
    return XmlElement.of(
        () -> {
          boolean more = in.nextChild();
          if (more != found.isEmpty()) {
            throw more
                ? new Failure("holds one value, but has a second element")
                : Failure.mismatch(
                    "an element for its " + codec.name() + ", or xsi:nil", "nothing");
          }
          return more ? new Child(codec, true, inPlace, found::add, Failure::of) : null;
        },
        () -> found.get(0));
  }

  private ClassCodec<?> member(ClassCodec<?> declared) {
    ClassCodec<?> member = options.memberNamed(declared, in.name());
    if (member == null) {
      throw Failure.mismatch(
          "one of the elements " + declared.hierarchy().namesShown(), Failure.quote(in.name()));
    }
    return member;
  }

  /** Returns an element that counts as a level of nesting. */
  private XmlElement nested(Supplier<@Nullable Child> child, Supplier<@Nullable Object> end) {
    in.enter();
    return XmlElement.of(
        () -> {
          while (in.nextChild()) {
            Child next = child.get();
            if (next != null) {
              return next;
            }
          }
          in.leave();
          return null;
        },
        end);
  }

  private XmlElement items(SequenceCodec sequence) {
    List<@Nullable Object> items = new ArrayList<>();
    Child item = itemOf(sequence, items);
    return nested(() -> item, () -> sequence.build(items));
  }

  /** Returns the child that adds itself to {@code items}. */
  static Child itemOf(SequenceCodec sequence, List<@Nullable Object> items) {
    return new Child(
        sequence.element(), true, false, items::add, e -> Failure.inIndex(e, items.size()));
  }

  private XmlElement entries(MapCodec codec) {
    MapCodec.Filler map = codec.newFiller();
    return nested(
        () -> {
          String key = in.attributes().get("key");
          if (key == null || !in.name().equals("entry")) {
            throw Failure.mismatch("an element <entry key=\"...\">", Failure.quote(in.name()));
          }
          Object converted = keyOf(codec, key);
          atEntry = true;
          return new Child(
              codec.value(),
              false,
              false,
              value -> map.put(converted, value),
              e -> Failure.inKey(e, key));
        },
        map::result);
  }

  private Object keyOf(MapCodec codec, String text) {
    try {
      return codec.key().fromText(text, in.limits);
    } catch (Exception e) {
      throw Failure.inKey(e, text);
    }
  }

  private XmlElement variant(Map<String, String> attributes) {
    String name = in.name();
    Codec<?> registered = options.types().get(name);
    if (registered != null) {
      boolean isObject = registered instanceof ClassCodec<?>;
      if (!isObject) {
        in.enter(); // A registered type may itself be a variant.
      }
      return (registered instanceof ClassCodec<?> object && !object.hierarchy().hasSubtypes()
              ? object(object, false, attributes)
              : open(registered, false, false, attributes))
          .then(
              value -> {
                if (!isObject) {
                  in.leave();
                }
                return value == null ? null : VariantInternals.userValue(value, name, registered);
              });
    } else if (name.equals("null") || name.equals("undefined")) {
      in.skip();
      return XmlElement.whole(name.equals("null") ? Variant.NULL : Variant.UNDEFINED);
    }
    Codec<?> codec = XmlVariants.named(name);
    if (codec == null) {
      throw new Failure(
          "has the element "
              + Failure.quote(name)
              + ", which is no kind of variant. Register a type of that name with types(...)");
    }
    return open(codec, false, false, attributes);
  }

  private XmlElement object(ClassCodec<?> codec, boolean inPlace, Map<String, String> attributes) {
    XmlObject object = new XmlObject(in, options, codec);
    XmlElement element =
        nested(
            () -> object.child(in.name()),
            () -> inPlace ? object.finish().end() : object.finish().end().build());
    attributes.forEach(object::member);
    return element;
  }
}

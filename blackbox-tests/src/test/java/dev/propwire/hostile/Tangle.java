package dev.propwire.hostile;

import dev.propwire.annotations.Constant;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.signal.Notifier;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.net.URI;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Has what plain types lack: recursion, subtypes, groups, children, aliases and variants. */
final class Tangle extends Notifier implements TangleProperties {
  @Notify
  @Property(aliases = "title")
  String name = "";

  @Default int shoeSize = 38;
  @Constant final int version = 3;
  @Property final Group group = new Group();
  @Property Optional<Figure> figure = Optional.empty();
  @Property Map<Integer, List<Tangle>> related = Map.of();
  @Property Variant extra = Variant.NULL;
  @DefaultProperty final List<Tangle> children = new ArrayList<>();

  static final class Group {
    @Property boolean on;
    @Property double weight;
  }

  @PropertyClass
  sealed interface Figure {}

  @PropertyClass
  record Dot(@Property(required = true) LocalDate seen) implements Figure {}

  @PropertyClass
  record Frame(Figure inside) implements Figure {}

  @PropertyClass
  record Nothing() {}

  static Tangle sample() {
    Tangle tangle = new Tangle();
    tangle.name = "Zoë \"<😀>\"\n";
    tangle.group.weight = -2e300;
    tangle.figure = Optional.of(new Frame(new Dot(LocalDate.of(2026, 6, 1))));
    tangle.related = Map.of(7, List.of(new Tangle()));
    tangle.extra = variant();
    tangle.children.add(new Tangle());
    return tangle;
  }

  /** Returns a variant with each kind, and each value type that Qt has. */
  static VariantMap variant() {
    LocalDateTime noon = LocalDateTime.of(2026, 6, 1, 12, 0);
    return new VariantMap()
        .set(
            "scalars", VariantList.of(null, true, -1, 1L << 40, 0.5, 0.5f, "é", new byte[] {0, -1}))
        .set(
            "times",
            VariantList.of(
                noon,
                noon.toLocalDate(),
                noon.toLocalTime(),
                noon.toInstant(ZoneOffset.UTC),
                noon.atOffset(ZoneOffset.ofHours(1)),
                noon.atZone(ZoneId.of("Europe/Oslo"))))
        .set(
            "values",
            VariantList.of(
                new Point(1, 2),
                new SizeF(1, 2),
                new Rect(1, 2, 3, 4),
                new Color(1, 2, 3, 4),
                new Vector3D(1, 2, 3),
                URI.create("urn:a"),
                new UUID(1, 2)));
  }

  /** Returns Qt's types that have each kind of member: bits, lists, conditions and images. */
  static VariantList qtTypes() {
    TypeRegistry types = TypeRegistry.of();
    byte[] png = HexFormat.of().parseHex("89504e470d0a1a0a0000000049454e44ae426082");
    PointF point = new PointF(1, 2);
    Map<String, ?> stop = Map.of("position", 0.5, "color", new Color(1, 2, 3, 4));
    Map<String, ?> gradient = Map.of("type", 2, "stops", List.of(stop), "center", point);
    Map<String, ?> entry = Map.of("png", png, "size", new Size(1, 1));
    return VariantList.of(
        types.variantOf("QBitArray", List.of(true, false, true)),
        types.variantOf("QPolygonF", List.of(point)),
        types.variantOf("QSizePolicy", Map.of("verticalStretch", 2)),
        types.variantOf("QFont", Map.of("family", "Serif")),
        types.variantOf("QPen", Map.of("brush", Map.of("style", 17, "gradient", gradient))),
        types.variantOf("QBrush", Map.of("style", 24, "texture", png)),
        types.variantOf("QIcon", Map.of("entries", List.of(entry))));
  }
}

package dev.propwire.internal.codec;

import dev.propwire.internal.QtTypes;
import dev.propwire.internal.Urls;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.value.Color;
import dev.propwire.value.Rect;
import java.net.URI;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The value types in Qt streams. One that Qt lacks is a QString of its text form. */
final class QtValues {
  private QtValues() {}

  /**
   * Returns the id of the Qt type that stands for a value type in a QVariant, or 0 if there is
   * none.
   */
  static int typeId(String simpleName) {
    return switch (simpleName) {
      case "LocalDate" -> QtTypes.DATE;
      case "LocalTime" -> QtTypes.TIME;
      case "Instant", "Date", "LocalDateTime", "OffsetDateTime", "ZonedDateTime" ->
          QtTypes.DATE_TIME;
      case "URI" -> QtTypes.URL;
      case "UUID" -> QtTypes.UUID;
      case "Point" -> QtTypes.POINT;
      case "PointF" -> QtTypes.POINT_F;
      case "Size" -> QtTypes.SIZE;
      case "SizeF" -> QtTypes.SIZE_F;
      case "Rect" -> QtTypes.RECT;
      case "RectF" -> QtTypes.RECT_F;
      case "Color" -> QtTypes.COLOR;
      case "Vector3D" -> QtTypes.VECTOR_3D;
      default -> 0;
    };
  }

  static void write(StreamWriter out, QtOutput qt, ValueCodec codec, @Nullable Object value) {
    switch (codec.qtType) {
      case QtTypes.DATE -> QtDateTimes.writeDate(qt, (LocalDate) value);
      case QtTypes.TIME -> QtDateTimes.writeTime(qt, (LocalTime) value);
      case QtTypes.DATE_TIME -> QtDateTimes.writeDateTime(qt, value);
      case QtTypes.URL ->
          qt.writeUtf8(
              value == null || value.toString().isEmpty() ? null : Urls.encode((URI) value));
      case QtTypes.UUID -> writeUuid(out, qt, value == null ? new UUID(0, 0) : (UUID) value);
      case QtTypes.COLOR -> QtColors.write(qt, (Color) value);
      case 0 -> {
        if (codec == TimeCodec.ZONE_ID) {
          QtDateTimes.writeZone(qt, (ZoneId) value);
        } else {
          qt.writeString(value == null ? null : codec.toText(value));
        }
      }
      // A QRect holds its right and bottom edges; the other records match Qt field for field.
      default ->
          codec.writeCompact(
              out,
              value instanceof Rect r
                  ? new Rect(r.x(), r.y(), r.x() + r.width() - 1, r.y() + r.height() - 1)
                  : value);
    }
  }

  private static void writeUuid(StreamWriter out, QtOutput qt, UUID uuid) {
    long high = uuid.getMostSignificantBits();
    qt.writeInteger(high >>> 32, 4);
    qt.writeInteger(high >>> 16, 2);
    qt.writeInteger(high, 2);
    out.writeFixed(Long.reverseBytes(uuid.getLeastSignificantBits()), Long.BYTES);
  }

  /**
   * Reads a value of a codec's type, or a date-time of any kind if {@code wanted} is {@code
   * Object}.
   */
  static @Nullable Object read(StreamReader in, QtInput qt, ValueCodec codec, Class<?> wanted) {
    try {
      return switch (codec.qtType) {
        case QtTypes.DATE -> QtDateTimes.readDate(qt);
        case QtTypes.TIME -> QtDateTimes.readTime(qt);
        case QtTypes.DATE_TIME -> QtDateTimes.readDateTime(qt, wanted);
        case QtTypes.URL -> readUrl(qt);
        case QtTypes.UUID ->
            new UUID(
                qt.readUnsigned(4) << 32 | qt.readUnsigned(2) << 16 | qt.readUnsigned(2),
                Long.reverseBytes(in.readFixed(Long.BYTES)));
        case QtTypes.COLOR -> QtColors.read(qt);
        case 0 -> codec == TimeCodec.ZONE_ID ? QtDateTimes.readZone(qt) : codec.readText(in);
        default -> {
          Object value = codec.readCompact(in);
          yield value instanceof Rect r
              ? new Rect(r.x(), r.y(), r.width() - r.x() + 1, r.height() - r.y() + 1)
              : value;
        }
      };
    } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
      throw in.fail("holds a " + codec.name() + " that is out of range");
    }
  }

  private static @Nullable URI readUrl(QtInput qt) {
    String text = qt.readUtf8();
    return text == null ? null : Urls.parse(text);
  }
}

package dev.propwire.internal.qt;

import dev.propwire.internal.QtTypes;
import dev.propwire.internal.Urls;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.value.Color;
import dev.propwire.value.Rect;
import java.net.URI;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The value types for which Qt's streams have a layout of their own. */
public final class QtValues {
  private QtValues() {}

  /**
   * Returns the id of the Qt type that stands for a value type in a QVariant, or 0 if there is
   * none.
   */
  public static int typeId(String simpleName) {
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

  /** Returns whether a Qt type is the components of a value record, field for field. */
  public static boolean isGeometry(int id) {
    return switch (id) {
      case QtTypes.POINT,
          QtTypes.POINT_F,
          QtTypes.SIZE,
          QtTypes.SIZE_F,
          QtTypes.RECT,
          QtTypes.RECT_F,
          QtTypes.VECTOR_3D ->
          true;
      default -> false;
    };
  }

  /**
   * Returns a value record with the components that Qt stores: a QRect holds its right and bottom
   * edges.
   */
  public static @Nullable Object toQtGeometry(@Nullable Object value) {
    return value instanceof Rect r
        ? new Rect(r.x(), r.y(), r.x() + r.width() - 1, r.y() + r.height() - 1)
        : value;
  }

  /** Undoes {@link #toQtGeometry}. */
  public static @Nullable Object fromQtGeometry(@Nullable Object value) {
    return value instanceof Rect r
        ? new Rect(r.x(), r.y(), r.width() - r.x() + 1, r.height() - r.y() + 1)
        : value;
  }

  /** Writes a value of the Qt type {@code id}, which is no geometry. */
  public static void write(StreamWriter out, QtOutput qt, int id, @Nullable Object value) {
    switch (id) {
      case QtTypes.DATE -> QtDateTimes.writeDate(qt, (LocalDate) value);
      case QtTypes.TIME -> QtDateTimes.writeTime(qt, (LocalTime) value);
      case QtTypes.DATE_TIME -> QtDateTimes.writeDateTime(qt, value);
      case QtTypes.URL ->
          qt.writeUtf8(
              value == null || value.toString().isEmpty() ? null : Urls.encode((URI) value));
      case QtTypes.UUID -> writeUuid(out, qt, value == null ? new UUID(0, 0) : (UUID) value);
      case QtTypes.COLOR -> QtColors.write(qt, (Color) value);
      default -> throw new IllegalArgumentException("Qt type " + id);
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
   * Reads a value of the Qt type {@code id}, which is no geometry; or a date-time of any kind if
   * {@code wanted} is {@code Object}.
   */
  public static @Nullable Object read(StreamReader in, QtInput qt, int id, Class<?> wanted) {
    return switch (id) {
      case QtTypes.DATE -> QtDateTimes.readDate(qt);
      case QtTypes.TIME -> QtDateTimes.readTime(qt);
      case QtTypes.DATE_TIME -> QtDateTimes.readDateTime(qt, wanted);
      case QtTypes.URL -> readUrl(qt);
      case QtTypes.UUID ->
          new UUID(
              qt.readUnsigned(4) << 32 | qt.readUnsigned(2) << 16 | qt.readUnsigned(2),
              Long.reverseBytes(in.readFixed(Long.BYTES)));
      case QtTypes.COLOR -> QtColors.read(qt);
      default -> throw new IllegalArgumentException("Qt type " + id);
    };
  }

  private static @Nullable URI readUrl(QtInput qt) {
    String text = qt.readUtf8();
    return text == null ? null : Urls.parse(text);
  }
}

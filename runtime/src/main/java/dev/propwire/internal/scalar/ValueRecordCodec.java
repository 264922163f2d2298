package dev.propwire.internal.scalar;

import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import org.jspecify.annotations.Nullable;

/** The records of {@code dev.propwire.value}. Streams hold their components in order. */
public final class ValueRecordCodec extends ValueCodec {
  public static final ValueRecordCodec POINT =
      new ValueRecordCodec(Point.class, "a point such as 10,20");
  public static final ValueRecordCodec POINT_F =
      new ValueRecordCodec(PointF.class, "a point such as 1.5,2");
  public static final ValueRecordCodec SIZE =
      new ValueRecordCodec(Size.class, "a size such as 100x200");
  public static final ValueRecordCodec SIZE_F =
      new ValueRecordCodec(SizeF.class, "a size such as 1.5x2");
  public static final ValueRecordCodec RECT =
      new ValueRecordCodec(Rect.class, "a rectangle such as 50,50,100x100");
  public static final ValueRecordCodec RECT_F =
      new ValueRecordCodec(RectF.class, "a rectangle such as 0,0,1.5x2");
  public static final ValueRecordCodec COLOR =
      new ValueRecordCodec(Color.class, "a colour such as red or #ff8000");
  public static final ValueRecordCodec VECTOR_3D =
      new ValueRecordCodec(Vector3D.class, "a vector such as 0,1,0");

  private ValueRecordCodec(Class<?> type, String wanted) {
    super(type, wanted);
  }

  @Override
  Object parse(String text) {
    return switch (name()) {
      case "Point" -> Point.parse(text);
      case "PointF" -> PointF.parse(text);
      case "Size" -> Size.parse(text);
      case "SizeF" -> SizeF.parse(text);
      case "Rect" -> Rect.parse(text);
      case "RectF" -> RectF.parse(text);
      case "Color" -> Color.parse(text);
      default -> Vector3D.parse(text);
    };
  }

  @Override
  @Nullable String explain(Exception e) {
    return null;
  }

  @Override
  void writeCompact(StreamWriter out, @Nullable Object value) {
    out.present(value);
    if (value instanceof Point point) {
      writeInts(out, point.x(), point.y());
    } else if (value instanceof PointF point) {
      writeDoubles(out, point.x(), point.y());
    } else if (value instanceof Size size) {
      writeInts(out, size.width(), size.height());
    } else if (value instanceof SizeF size) {
      writeDoubles(out, size.width(), size.height());
    } else if (value instanceof Rect rect) {
      writeInts(out, rect.x(), rect.y());
      writeInts(out, rect.width(), rect.height());
    } else if (value instanceof RectF rect) {
      writeDoubles(out, rect.x(), rect.y());
      writeDoubles(out, rect.width(), rect.height());
    } else if (value instanceof Color color) {
      out.writeFixed(
          color.red() | color.green() << 8 | color.blue() << 16 | (long) color.alpha() << 24, 4);
    } else if (value instanceof Vector3D vector) {
      out.writeFloat(vector.x());
      out.writeFloat(vector.y());
      out.writeFloat(vector.z());
    }
  }

  private static void writeInts(StreamWriter out, int first, int second) {
    out.writeInt(first);
    out.writeInt(second);
  }

  private static void writeDoubles(StreamWriter out, double first, double second) {
    out.writeDouble(first);
    out.writeDouble(second);
  }

  @Override
  @Nullable Object readCompact(StreamReader in) {
    if (!in.present()) {
      return null;
    }
    return switch (name()) {
      case "Point" -> new Point(in.readInt(), in.readInt());
      case "PointF" -> new PointF(in.readDouble(), in.readDouble());
      case "Size" -> new Size(in.readInt(), in.readInt());
      case "SizeF" -> new SizeF(in.readDouble(), in.readDouble());
      case "Rect" -> new Rect(in.readInt(), in.readInt(), in.readInt(), in.readInt());
      case "RectF" -> new RectF(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
      case "Color" ->
          new Color(
              in.readByte() & 0xFF,
              in.readByte() & 0xFF,
              in.readByte() & 0xFF,
              in.readByte() & 0xFF);
      default -> new Vector3D(in.readFloat(), in.readFloat(), in.readFloat());
    };
  }
}

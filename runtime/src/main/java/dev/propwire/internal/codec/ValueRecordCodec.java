package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class ValueRecordCodec extends MovedCodec<Object> {
  public static final ValueRecordCodec POINT = new ValueRecordCodec(dev.propwire.value.Point.class);
  public static final ValueRecordCodec POINT_F =
      new ValueRecordCodec(dev.propwire.value.PointF.class);
  public static final ValueRecordCodec SIZE = new ValueRecordCodec(dev.propwire.value.Size.class);
  public static final ValueRecordCodec SIZE_F =
      new ValueRecordCodec(dev.propwire.value.SizeF.class);
  public static final ValueRecordCodec RECT = new ValueRecordCodec(dev.propwire.value.Rect.class);
  public static final ValueRecordCodec RECT_F =
      new ValueRecordCodec(dev.propwire.value.RectF.class);
  public static final ValueRecordCodec COLOR = new ValueRecordCodec(dev.propwire.value.Color.class);
  public static final ValueRecordCodec VECTOR_3D =
      new ValueRecordCodec(dev.propwire.value.Vector3D.class);

  private ValueRecordCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}

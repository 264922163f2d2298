package dev.propwire.internal;

/** The type ids that Qt 6 writes before the value of a QVariant. 0 is an invalid variant. */
public final class QtTypes {
  public static final int BOOL = 1;
  public static final int INT = 2;
  public static final int UINT = 3;
  public static final int LONG_LONG = 4;
  public static final int ULONG_LONG = 5;
  public static final int DOUBLE = 6;
  public static final int QCHAR = 7;
  public static final int VARIANT_MAP = 8;
  public static final int VARIANT_LIST = 9;
  public static final int STRING = 10;
  public static final int STRING_LIST = 11;
  public static final int BYTE_ARRAY = 12;
  public static final int BIT_ARRAY = 13;
  public static final int DATE = 14;
  public static final int TIME = 15;
  public static final int DATE_TIME = 16;
  public static final int URL = 17;
  public static final int RECT = 19;
  public static final int RECT_F = 20;
  public static final int SIZE = 21;
  public static final int SIZE_F = 22;
  public static final int POINT = 25;
  public static final int POINT_F = 26;
  public static final int VARIANT_HASH = 28;
  public static final int UUID = 30;
  public static final int LONG = 32;
  public static final int SHORT = 33;
  public static final int CHAR = 34;
  public static final int ULONG = 35;
  public static final int USHORT = 36;
  public static final int UCHAR = 37;
  public static final int FLOAT = 38;
  public static final int SIGNED_CHAR = 40;
  public static final int JSON_VALUE = 45;
  public static final int JSON_OBJECT = 46;
  public static final int JSON_ARRAY = 47;
  public static final int JSON_DOCUMENT = 48;
  public static final int BYTE_ARRAY_LIST = 49;
  public static final int NULLPTR = 51;
  public static final int CBOR_VALUE = 53;
  public static final int COLOR = 4099;
  public static final int VECTOR_3D = 4115;
  public static final int USER = 65536;

  /** Beside a remembered type id: the QVariant had its null flag set. */
  public static final int NO_VALUE = 1 << 24;

  private QtTypes() {}
}

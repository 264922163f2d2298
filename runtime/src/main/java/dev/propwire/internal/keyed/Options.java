package dev.propwire.internal.keyed;

/** The options of the keyed formats, as bits of an int. */
public final class Options {
  public static final int OMIT_NULLS = 1;
  public static final int OMIT_DEFAULTS = 1 << 1;
  public static final int SORT_KEYS = 1 << 2;
  public static final int EXACT_DECIMALS = 1 << 3;
  public static final int STRICT = 1 << 4;
  public static final int LENIENT = 1 << 5;
  public static final int IGNORE_UNKNOWN_KEYS = 1 << 6;

  private Options() {}
}

package dev.propwire;

import org.jspecify.annotations.Nullable;

/**
 * Data does not fit its type or format. The message says what was wanted, what came, and where:
 *
 * <pre>$.pets[2].legs needs an int, found the string "two" (line 7, column 19)</pre>
 *
 * <p>If a constructor, getter, setter or converter threw, that exception is the cause.
 */
public final class SerializationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String path;
  private final long offset;
  private final long line;
  private final long column;

  /**
   * Not API: makes an exception with a finished message, and -1 for a position that is not known.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc has known @hidden since JDK 9.
  public SerializationException(
      String message, String path, long offset, long line, long column, @Nullable Throwable cause) {
    super(message, cause);
    this.path = path;
    this.offset = offset;
    this.line = line;
    this.column = column;
  }

  /**
   * Returns the keys and indexes that lead to the value at fault, such as {@code $.pets[2].legs}.
   * The whole value is {@code $}.
   */
  public String path() {
    return path;
  }

  /**
   * Returns the number of input bytes before the fault, or -1 if no bytes were being read. In XML
   * and INI it counts characters.
   */
  public long offset() {
    return offset;
  }

  /** Returns the line of the fault, counted from 1, or -1 if no text was being read. */
  public int line() {
    return (int) Math.min(line, Integer.MAX_VALUE);
  }

  /**
   * Returns the column of the fault in characters, counted from 1, or -1 if no text was being read.
   */
  public int column() {
    return (int) Math.min(column, Integer.MAX_VALUE);
  }
}

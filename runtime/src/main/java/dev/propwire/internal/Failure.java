package dev.propwire.internal;

import dev.propwire.SerializationException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error on its way out of a reader or writer. Each level that it passes adds a step to its path,
 * so good input pays nothing for paths. The public call turns it into a {@link
 * SerializationException}; users never see this class.
 *
 * <p>The problem is worded to follow a path: "needs an int, found null".
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED = 40;
  private static final int MAX_PATH_SHOWN = 200;

  private final String problem;
  private final boolean io;

  /** Keys as strings, indexes as longs, and pieces. */
  private final ArrayList<Object> stepsInnermostFirst = new ArrayList<>();

  private long offset = -1;
  private long line = -1;
  private long column = -1;

  public Failure(String problem) {
    this(problem, null, false);
  }

  public Failure(String problem, @Nullable Throwable cause) {
    this(problem, cause, false);
  }

  private Failure(String problem, @Nullable Throwable cause, boolean io) {
    super(problem, cause, false, false);
    this.problem = problem;
    this.io = io;
  }

  /** Carries a stream's exception through code that declares none. */
  public static Failure io(IOException e) {
    return new Failure("could not be transferred: " + e.getMessage(), e, true);
  }

  /** Says that {@code wanted}, such as "an int", is not what came. */
  public static Failure mismatch(String wanted, String found) {
    return new Failure("needs " + wanted + ", found " + found);
  }

  /** Says that input nests beyond the limit. */
  public static Failure tooDeep(int maxDepth) {
    return new Failure("nests deeper than the limit of " + maxDepth + " levels");
  }

  /** Says that an object graph nests beyond the limit. */
  public static Failure cyclic(int maxDepth) {
    return new Failure(
        "nests deeper than the limit of " + maxDepth + " levels; is the object graph cyclic?");
  }

  /** Says that a number is beyond the limit. */
  public static Failure numberTooLong(int maxLength) {
    return new Failure("has a number longer than the limit of " + maxLength + " characters");
  }

  /** Says that a string or byte array is beyond the limit. */
  public static Failure tooLong(int maxBytes) {
    return new Failure("is longer than the limit of " + maxBytes + " bytes");
  }

  /**
   * Returns {@code e} if it is a failure. Anything else came from the user's code and becomes the
   * cause.
   */
  public static Failure of(Throwable e) {
    return under(e, null);
  }

  /** One method, too long for a JIT to inline into the frames of every recursion. */
  private static Failure under(Throwable e, @Nullable Object step) {
    Failure failure =
        e instanceof Failure known
            ? known
            : e instanceof StackOverflowError
                ? new Failure("nests deeper than this thread's stack allows", e)
                : new Failure(
                    "failed with " + String.valueOf(e).replace('\r', ' ').replace('\n', ' '), e);
    if (step != null) {
      failure.stepsInnermostFirst.add(step);
    }
    return failure;
  }

  /** Returns {@code e} as a failure that happened under a key. */
  public static Failure inKey(Exception e, @Nullable Object mapKey) {
    return under(e, String.valueOf(mapKey));
  }

  /** Returns {@code e} as a failure that happened in the element at {@code index}. */
  public static Failure inIndex(Exception e, long index) {
    return under(e, index);
  }

  /** Puts several steps, already written as a path, in front of this failure's. */
  public Failure atPath(String path) {
    stepsInnermostFirst.add(new Piece("." + path));
    return this;
  }

  /** Returns whether a position is set. */
  public boolean isLocated() {
    return offset >= 0 || line >= 0;
  }

  /** Sets the position in binary input, unless one is set. */
  public Failure at(long offset) {
    return at(offset, -1, -1);
  }

  /** Replaces a position in an embedded document with one in the binary input around it. */
  public Failure movedTo(long outerOffset) {
    offset = outerOffset;
    line = -1;
    column = -1;
    return this;
  }

  /** Takes the position of another failure, unless one is set. */
  public Failure at(Failure position) {
    return at(position.offset, position.line, position.column);
  }

  /** Sets the position in text, unless one is set. */
  public Failure at(long offset, long line, long column) {
    if (!isLocated()) {
      this.offset = offset;
      this.line = line;
      this.column = column;
    }
    return this;
  }

  /** Throws the stream's own exception, if that is what this failure carries. */
  public void rethrowIo() throws IOException {
    if (io && getCause() instanceof IOException e) {
      throw e;
    }
  }

  /** Returns the keys and indexes of the path, outermost first. */
  public List<Object> steps() {
    List<Object> steps = new ArrayList<>(stepsInnermostFirst);
    Collections.reverse(steps);
    return steps;
  }

  /** Returns the exception that users see. */
  public SerializationException toException() {
    return toException(null);
  }

  /** Returns the exception that users see, with the name of a file that the call does not show. */
  public SerializationException toException(@Nullable Path file) {

    StringBuilder path = new StringBuilder("$");
    for (Object step : steps()) {
      if (step instanceof String key) {
        path.append(isPlain(key) ? "." + key : "[" + quote(key, key.length()) + "]");
      } else {
        path.append(step instanceof Piece piece ? piece.text() : "[" + step + "]");
      }
    }
    StringBuilder message = new StringBuilder(path);
    if (path.length() > MAX_PATH_SHOWN) {
      message.replace(MAX_PATH_SHOWN / 2, path.length() - MAX_PATH_SHOWN / 2, "...");
    }
    message.append(' ').append(problem);
    if (line >= 0) {
      message.append(" (line ").append(line).append(", column ").append(column).append(')');
    } else if (offset >= 0) {
      message.append(" (byte offset ").append(offset).append(')');
    }
    if (file != null) {
      message.append(" in ").append(file);
    }
    return new SerializationException(
        message.toString(), path.toString(), offset, line, column, getCause());
  }

  /** Quotes the start of some input for a message, on one line. */
  public static String quote(String text) {
    return quote(text, MAX_QUOTED);
  }

  private static String quote(String text, int max) {
    StringBuilder quoted = new StringBuilder("\"");
    int i = 0;
    while (i < Math.min(text.length(), max)) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append((char) c);
      } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append(i < text.length() ? "...\"" : "\"").toString();
  }

  private static boolean isPlain(String key) {
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (!Character.isLetterOrDigit(c) && c != '_' && c != '-') {
        return false;
      }
    }
    return !key.isEmpty();
  }

  /** A part of a path that is already text. */
  private record Piece(String text) {}
}

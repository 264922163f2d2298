package dev.propwire.internal.ini;

import dev.propwire.internal.Failure;
import org.jspecify.annotations.Nullable;

/** A key's line, or any text between two. */
final class IniLine {
  String head;

  /** The escaped value, which follows the head. */
  String value = "";

  /** What to write back in place of the value, if the file spells that otherwise. */
  @Nullable String spelling;

  /** The normalised key, with its section in front. */
  @Nullable String key;

  /** The line before this one that has the same key. */
  @Nullable IniLine earlier;

  int offset;
  int number;
  int column;

  IniLine(String head) {
    this.head = head;
  }

  /** Returns what follows the head in the file. */
  String text() {
    return spelling != null ? spelling : value;
  }

  Failure locate(Failure failure) {
    return failure.at(offset, number, column);
  }

  /** Fails if this is text that Qt would pass over, as it is most likely a mistyped entry. */
  void requireNotStray() {
    if ((key == null || key.isEmpty())
        && head.charAt(0) > ' '
        && ";#[".indexOf(head.charAt(0)) < 0) {
      throw locate(Failure.mismatch("a line such as key=value", Failure.quote(head)));
    }
  }
}

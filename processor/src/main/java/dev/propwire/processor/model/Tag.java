package dev.propwire.processor.model;

import java.util.Locale;

/** The kinds of compile error and warning. Each is explained in docs/diagnostics.md. */
public enum Tag {
  INACCESSIBLE_CLASS,
  COMPACT_SOURCE_FILE,
  INNER_CLASS,
  INVALID_CLASS_OPTION,
  UNREACHABLE_FIELDS,
  STATIC_PROPERTY,
  TRANSIENT_PROPERTY,
  NOT_A_PROPERTY,
  NO_PROPERTIES,
  CONSTANT_NOT_FINAL,
  NOTIFY_FINAL,
  DUPLICATE_NAME,
  UNSUPPORTED_TYPE,
  RAW_TYPE,
  INACCESSIBLE_TYPE,
  UNRESOLVED_TYPE,
  INVALID_MAP_KEY,
  NOT_GENERATED,
  NO_CREATOR,
  AMBIGUOUS_CREATOR,
  INVALID_CREATOR,
  FINAL_NOT_RESTORABLE,
  INVALID_DEFAULT,
  INVALID_DEFAULT_PROPERTY,
  MISSING_INTERFACE,
  MISSING_NOTIFIER,
  METHOD_CLASH,
  INVALID_METHOD,
  INVALID_SIGNAL,
  INVALID_SUBTYPE,
  TAG_CLASH,
  INVALID_ENUM_VALUE,
  INVALID_CONVERTER,
  INVALID_STREAM_AS,
  INVALID_REVISION,
  CANNOT_GENERATE,
  NO_EFFECT,
  LOST_FIELDS,
  UNTRACKED_READ;

  /**
   * Returns whether code is generated all the same. A finding about source that an earlier release
   * accepted must be a warning.
   */
  public boolean isWarning() {
    return this == NO_EFFECT || this == LOST_FIELDS || this == UNTRACKED_READ;
  }

  /** Returns the tag as messages show it: {@code DuplicateName}. */
  public String label() {
    StringBuilder label = new StringBuilder();
    for (String word : name().split("_", -1)) {
      label.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return label.toString();
  }
}

package dev.propwire.internal.stream;

import org.jspecify.annotations.Nullable;

/** The shapes that one type has had, from the latest to the first. Immutable. */
public final class Revisions {
  /** The revision that has every property. */
  public static final int LATEST = Integer.MAX_VALUE;

  /** What {@link #revisionOf} gives for a shape that the type never had. */
  static final int UNKNOWN = -1;

  /** The revision that brought this shape about, or 0 for the first shape. */
  private final int start;

  private final StreamName name;
  private final @Nullable Revisions earlier;

  /** Describes {@code type} once for each revision that changed it, up to {@code revision}. */
  public Revisions(String name, Shape.Part type, int revision) {
    Shape shape = new Shape(revision);
    type.describe(shape);
    this.start = shape.lastChange;
    this.name = new StreamName(name, shape.fingerprint());
    this.earlier = start == 0 ? null : new Revisions(name, type, start - 1);
  }

  /** Returns the type's name with the fingerprint that it has in a revision. */
  public StreamName nameIn(int revision) {
    return start > revision && earlier != null ? earlier.nameIn(revision) : name;
  }

  /** Returns a revision in which the type has this fingerprint, or {@link #UNKNOWN}. */
  int revisionOf(long fingerprint) {
    if (name.shape == fingerprint) {
      return start;
    }
    return earlier == null ? UNKNOWN : earlier.revisionOf(fingerprint);
  }
}

package dev.propwire.internal.stream;

import java.util.Arrays;

/** The shapes that one type has had, from the latest to the first. Immutable. */
public final class Revisions {
  /** The revision that has every property. */
  public static final int LATEST = Integer.MAX_VALUE;

  /** What {@link #revisionOf} gives for a shape that the type never had. */
  public static final int UNKNOWN = -1;

  /** The revision that brought each shape about. The last is 0. */
  private final int[] starts;

  private final StreamName[] names;

  /** Describes {@code type} once for each revision that changed it. */
  public Revisions(String name, Shape.Part type) {
    int[] found = {};
    StreamName[] shapes = {};
    for (int revision = LATEST, i = 0; revision >= 0; revision = found[i++] - 1) {
      Shape shape = new Shape(revision);
      type.describe(shape);
      found = Arrays.copyOf(found, i + 1);
      shapes = Arrays.copyOf(shapes, i + 1);
      found[i] = shape.lastChange();
      shapes[i] = new StreamName(name, shape.fingerprint());
    }
    this.starts = found;
    this.names = shapes;
  }

  /** Returns the type's name with the fingerprint that it has in a revision. */
  public StreamName nameIn(int revision) {
    int i = 0;
    while (starts[i] > revision) {
      i++;
    }
    return names[i];
  }

  public long fingerprintIn(int revision) {
    return nameIn(revision).shape;
  }

  /** Returns a revision in which the type has this fingerprint, or {@link #UNKNOWN}. */
  public int revisionOf(long fingerprint) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].shape == fingerprint) {
        return starts[i];
      }
    }
    return UNKNOWN;
  }
}

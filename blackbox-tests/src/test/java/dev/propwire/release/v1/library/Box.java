package dev.propwire.release.v1.library;

import dev.propwire.annotations.Property;
import java.util.ArrayList;
import java.util.List;

/** A generic class that can be extended. */
public class Box<T> implements BoxProperties<T> {
  @Property private T content;
  @Property private final List<T> spares = new ArrayList<>();

  public Box() {}

  /** Puts {@code content} into each property of {@code box}. */
  public static <T, B extends Box<T>> B fill(B box, T content) {
    box.setContent(content);
    box.getSpares().add(content);
    return box;
  }
}

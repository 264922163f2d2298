package dev.propwire.release.v1.app;

import dev.propwire.annotations.Property;
import dev.propwire.release.v1.library.Box;
import java.util.List;

/** Gives its superclass a type argument that holds its own. */
final class Crate<T> extends Box<List<T>> {
  @Property int weight = 12;
}

package dev.propwire.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.Element;

/**
 * A property, as one class sees it.
 *
 * @param origin the field or, if it is inherited, the class
 * @param type the declared type, with the class's type arguments put in
 * @param nullness the {@code @Nullable} on that type, if any
 * @param refillable whether the field is final, and what it holds can be refilled in place
 */
public record Property(
    Declaration declaration,
    Element origin,
    boolean inherited,
    TypeName type,
    List<AnnotationSpec> nullness,
    WireType wire,
    boolean refillable,
    Accessors accessors) {

  /** The types of which a field may hold a sorted collection. */
  private static final java.util.regex.Pattern ORDERED =
      java.util.regex.Pattern.compile(
          "java\\.util\\.(concurrent\\.ConcurrentMap|Collection|Queue|(Sorted|Navigable|Tree)?(Set|Map))");

  /** Returns whether reading replaces a collection whose initializer may have a comparator. */
  public boolean mayBeOrdered() {
    return !is(Trait.FINAL)
        && isStored()
        && (wire instanceof WireType.Sequence || wire instanceof WireType.Mapping)
        && ORDERED.matcher(WireType.erase(type).toString()).matches();
  }

  public String name() {
    return declaration.name();
  }

  public String key() {
    return declaration.key();
  }

  public boolean is(Trait trait) {
    return declaration.is(trait);
  }

  public boolean isStored() {
    return !is(Trait.TRANSIENT);
  }

  /** Returns whether the generated interface has a setter for it. */
  public boolean isWritable() {
    return !is(Trait.FINAL) && !is(Trait.READ_ONLY);
  }

  /** Returns the name as it stands in the names of methods: {@code ShoeSize}. */
  public String capitalized() {
    return Names.capitalize(name());
  }

  /** Returns whether it is declared as a collection that signals its own changes. */
  public boolean isObservable() {
    return WireType.erase(type)
        .toString()
        .matches("dev\\.propwire\\.signal\\.Observable(List|Map)");
  }
}

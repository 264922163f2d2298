package dev.propwire.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;

/**
 * A property, as one class sees it.
 *
 * @param origin the field or getter or, if it is inherited, the class
 * @param type the declared type, with the class's type arguments put in
 * @param nullness the {@code @Nullable} on that type, if any
 * @param refillable whether the field is final, and what it holds can be refilled in place
 * @param derived whether it is a getter whose value neither a setter nor the creator takes back
 */
public record Property(
    Declaration declaration,
    Element origin,
    boolean inherited,
    TypeName type,
    List<AnnotationSpec> nullness,
    WireType wire,
    boolean refillable,
    boolean derived,
    Accessors accessors) {

  /** The types of which a field may hold a sorted collection. */
  private static final java.util.regex.Pattern ORDERED =
      java.util.regex.Pattern.compile(
          "java\\.util\\.(concurrent\\.ConcurrentMap|Collection|Queue|(Sorted|Navigable|Tree)?(Set|Map))");

  /** What only reading would use, so that a derived property does not have it. */
  private static final Set<Trait> FOR_READING =
      Set.of(Trait.REQUIRED, Trait.DEFAULT, Trait.CHILDREN);

  /** Returns whether reading replaces a collection whose initializer may have a comparator. */
  public boolean mayBeOrdered() {
    return !is(Trait.FINAL)
        && !is(Trait.GETTER)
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
    if (derived && (trait == Trait.FIXED || FOR_READING.contains(trait))) {
      return trait == Trait.FIXED;
    }
    return declaration.is(trait);
  }

  public boolean isStored() {
    return !is(Trait.TRANSIENT);
  }

  public boolean isStreamed() {
    return isStored() && !derived;
  }

  /** Returns whether callers may set it. For a field, the generated interface then has a setter. */
  public boolean isWritable() {
    return !is(Trait.FINAL) && !is(Trait.READ_ONLY);
  }

  /** Returns the name as a Java identifier, which that of {@code isDefault()} is not. */
  public String identifier() {
    return SourceVersion.isKeyword(name()) ? name() + "_" : name();
  }

  /** Returns the name as it stands in the names of methods: {@code ShoeSize}. */
  public String capitalized() {
    return Names.capitalize(name());
  }

  /** Returns whether it is declared as a collection that signals its own changes. */
  public boolean isObservable() {
    return WireType.erase(type)
        .toString()
        .matches("dev\\.propwire\\.signal\\.Observable(List|Set|Map)");
  }
}

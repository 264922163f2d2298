package dev.propwire.release.v1.library;

import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import java.util.List;

/** A hierarchy that lists its members, with an abstract root and a concrete branch. */
@PropertyClass(
    discriminator = "kind",
    subtypes = {Animal.Dog.class, Animal.Fish.class})
public abstract class Animal {
  @Property public String name = "";

  protected Animal() {}

  /** A member that has members. */
  @PropertyClass(name = "dog", subtypes = Puppy.class)
  public static class Dog extends Animal {
    @Property public boolean barks = true;

    public Dog() {}
  }

  /** A member on the third level. */
  public static final class Puppy extends Dog {
    @Property public int weeks;

    public Puppy() {}
  }

  /** A member that only inherits. */
  @PropertyClass
  public static final class Fish extends Animal {
    public Fish() {}
  }

  /** Returns one of each member. */
  public static List<Animal> all() {
    Puppy puppy = new Puppy();
    puppy.name = "Rex";
    puppy.barks = false;
    puppy.weeks = 9;
    return List.of(new Dog(), puppy, new Fish());
  }
}

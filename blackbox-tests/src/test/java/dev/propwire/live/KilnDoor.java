package dev.propwire.live;

import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;

@PropertyClass
record KilnDoor(int width, KilnSeal seal) {
  @Property
  int area() {
    return width * width;
  }
}

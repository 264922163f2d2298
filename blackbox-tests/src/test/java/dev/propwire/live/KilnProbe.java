package dev.propwire.live;

import dev.propwire.annotations.Property;

class KilnProbe {
  @Property int depth;

  KilnProbe copy() {
    KilnProbe copy = new KilnProbe();
    copy.depth = depth;
    return copy;
  }
}

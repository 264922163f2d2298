package dev.propwire.live;

import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;

@PropertyClass
record KilnTile(@Property(identity = true) int id, int edge) implements KilnWare {}

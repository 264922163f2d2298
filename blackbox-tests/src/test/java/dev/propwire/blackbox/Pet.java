package dev.propwire.blackbox;

import dev.propwire.annotations.Default;
import dev.propwire.annotations.PropertyClass;

@PropertyClass
public record Pet(String name, @Default("4") int legs) {}

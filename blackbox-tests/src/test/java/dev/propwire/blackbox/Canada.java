package dev.propwire.blackbox;

import dev.propwire.annotations.PropertyClass;
import java.util.List;
import java.util.Map;

/** All of canada.json. */
@PropertyClass
record Canada(String type, List<Feature> features) {
  @PropertyClass
  record Feature(String type, Map<String, String> properties, Geometry geometry) {}

  @PropertyClass
  record Geometry(String type, List<List<double[]>> coordinates) {}
}

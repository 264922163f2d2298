package dev.propwire.bench.model;

import dev.propwire.annotations.PropertyClass;
import java.util.List;

/** {@code canada.json}: the outline of the country in GeoJSON. */
@PropertyClass(allFields = true)
public final class Canada {
  public String type;
  public List<Feature> features;

  /** A named shape. */
  @PropertyClass(allFields = true)
  public static final class Feature {
    public String type;
    public Label properties;
    public Geometry geometry;
  }

  /** The name of a feature. */
  @PropertyClass(allFields = true)
  public static final class Label {
    public String name;
  }

  /** A polygon: rings of points, each a longitude and a latitude. */
  @PropertyClass(allFields = true)
  public static final class Geometry {
    public String type;
    public List<List<double[]>> coordinates;
  }
}

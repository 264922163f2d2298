package dev.propwire.bench.model;

import com.alibaba.fastjson2.annotation.JSONType;
import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import dev.propwire.annotations.PropertyClass;
import java.util.List;

/** {@code canada.json}: the outline of the country in GeoJSON. */
@CompiledJson
@JSONType(alphabetic = false)
@PropertyClass(allFields = true)
public final class Canada {
  @JsonAttribute(index = 1)
  public String type;

  @JsonAttribute(index = 2)
  public List<Feature> features;

  /** A named shape. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Feature {
    @JsonAttribute(index = 1)
    public String type;

    @JsonAttribute(index = 2)
    public Label properties;

    @JsonAttribute(index = 3)
    public Geometry geometry;
  }

  /** The name of a feature. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Label {
    @JsonAttribute(index = 1)
    public String name;
  }

  /** A polygon: rings of points, each a longitude and a latitude. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Geometry {
    @JsonAttribute(index = 1)
    public String type;

    @JsonAttribute(index = 2)
    public List<List<double[]>> coordinates;
  }
}

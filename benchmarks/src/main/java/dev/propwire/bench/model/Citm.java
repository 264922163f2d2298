package dev.propwire.bench.model;

import com.alibaba.fastjson2.annotation.JSONType;
import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import dev.propwire.annotations.PropertyClass;
import java.util.List;
import java.util.Map;

/** {@code citm_catalog.json}: the catalogue of a concert hall. */
@CompiledJson
@JSONType(alphabetic = false)
@PropertyClass(allFields = true)
public final class Citm {
  @JsonAttribute(index = 1)
  public Map<String, String> areaNames;

  @JsonAttribute(index = 2)
  public Map<String, String> audienceSubCategoryNames;

  @JsonAttribute(index = 3)
  public Map<String, String> blockNames;

  @JsonAttribute(index = 4)
  public Map<String, Event> events;

  @JsonAttribute(index = 5)
  public List<Performance> performances;

  @JsonAttribute(index = 6)
  public Map<String, String> seatCategoryNames;

  @JsonAttribute(index = 7)
  public Map<String, String> subTopicNames;

  @JsonAttribute(index = 8)
  public Map<String, String> subjectNames;

  @JsonAttribute(index = 9)
  public Map<String, String> topicNames;

  @JsonAttribute(index = 10)
  public Map<String, int[]> topicSubTopics;

  @JsonAttribute(index = 11)
  public Map<String, String> venueNames;

  /** A programme. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Event {
    @JsonAttribute(index = 1)
    public String description;

    @JsonAttribute(index = 2)
    public int id;

    @JsonAttribute(index = 3)
    public String logo;

    @JsonAttribute(index = 4)
    public String name;

    @JsonAttribute(index = 5)
    public int[] subTopicIds;

    @JsonAttribute(index = 6)
    public String subjectCode;

    @JsonAttribute(index = 7)
    public String subtitle;

    @JsonAttribute(index = 8)
    public int[] topicIds;
  }

  /** One date of an event. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Performance {
    @JsonAttribute(index = 1)
    public int eventId;

    @JsonAttribute(index = 2)
    public int id;

    @JsonAttribute(index = 3)
    public String logo;

    @JsonAttribute(index = 4)
    public String name;

    @JsonAttribute(index = 5)
    public List<Price> prices;

    @JsonAttribute(index = 6)
    public List<SeatCategory> seatCategories;

    @JsonAttribute(index = 7)
    public String seatMapImage;

    @JsonAttribute(index = 8)
    public long start;

    @JsonAttribute(index = 9)
    public String venueCode;
  }

  /** What one audience pays for one category of seat. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Price {
    @JsonAttribute(index = 1)
    public int amount;

    @JsonAttribute(index = 2)
    public int audienceSubCategoryId;

    @JsonAttribute(index = 3)
    public int seatCategoryId;
  }

  /** The areas sold at one price. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class SeatCategory {
    @JsonAttribute(index = 1)
    public List<Area> areas;

    @JsonAttribute(index = 2)
    public int seatCategoryId;
  }

  /** A part of the hall. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Area {
    @JsonAttribute(index = 1)
    public int areaId;

    @JsonAttribute(index = 2)
    public int[] blockIds;
  }
}

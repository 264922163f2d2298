package dev.propwire.bench.model;

import dev.propwire.annotations.PropertyClass;
import java.util.List;
import java.util.Map;

/** {@code citm_catalog.json}: the catalogue of a concert hall. */
@PropertyClass(allFields = true)
public final class Citm {
  public Map<String, String> areaNames;
  public Map<String, String> audienceSubCategoryNames;
  public Map<String, String> blockNames;
  public Map<String, Event> events;
  public List<Performance> performances;
  public Map<String, String> seatCategoryNames;
  public Map<String, String> subTopicNames;
  public Map<String, String> subjectNames;
  public Map<String, String> topicNames;
  public Map<String, int[]> topicSubTopics;
  public Map<String, String> venueNames;

  /** A programme. */
  @PropertyClass(allFields = true)
  public static final class Event {
    public String description;
    public int id;
    public String logo;
    public String name;
    public int[] subTopicIds;
    public String subjectCode;
    public String subtitle;
    public int[] topicIds;
  }

  /** One date of an event. */
  @PropertyClass(allFields = true)
  public static final class Performance {
    public int eventId;
    public int id;
    public String logo;
    public String name;
    public List<Price> prices;
    public List<SeatCategory> seatCategories;
    public String seatMapImage;
    public long start;
    public String venueCode;
  }

  /** What one audience pays for one category of seat. */
  @PropertyClass(allFields = true)
  public static final class Price {
    public int amount;
    public int audienceSubCategoryId;
    public int seatCategoryId;
  }

  /** The areas sold at one price. */
  @PropertyClass(allFields = true)
  public static final class SeatCategory {
    public List<Area> areas;
    public int seatCategoryId;
  }

  /** A part of the hall. */
  @PropertyClass(allFields = true)
  public static final class Area {
    public int areaId;
    public int[] blockIds;
  }
}

package dev.propwire.blackbox;

import dev.propwire.annotations.PropertyClass;
import java.util.List;
import java.util.Map;

/** All of citm_catalog.json. */
@PropertyClass
record Citm(
    Map<Long, String> areaNames,
    Map<Long, String> audienceSubCategoryNames,
    Map<Long, String> blockNames,
    Map<Long, Event> events,
    List<Performance> performances,
    Map<Long, String> seatCategoryNames,
    Map<Long, String> subTopicNames,
    Map<Long, String> subjectNames,
    Map<Long, String> topicNames,
    Map<Long, List<Integer>> topicSubTopics,
    Map<String, String> venueNames) {
  @PropertyClass
  record Event(
      String description,
      int id,
      String logo,
      String name,
      List<Integer> subTopicIds,
      String subjectCode,
      String subtitle,
      List<Integer> topicIds) {}

  @PropertyClass
  record Performance(
      int eventId,
      int id,
      String logo,
      String name,
      List<Price> prices,
      List<SeatCategory> seatCategories,
      String seatMapImage,
      long start,
      String venueCode) {}

  @PropertyClass
  record Price(int amount, int audienceSubCategoryId, int seatCategoryId) {}

  @PropertyClass
  record SeatCategory(List<Area> areas, int seatCategoryId) {}

  @PropertyClass
  record Area(int areaId, List<Integer> blockIds) {}
}

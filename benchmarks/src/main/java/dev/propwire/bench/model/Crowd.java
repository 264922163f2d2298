package dev.propwire.bench.model;

import dev.propwire.annotations.PropertyClass;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Thirty classes of the kind that an application has beside the one that is timed. */
public final class Crowd {
  /** An object with a value for the keys of every class here. */
  public static final String JSON =
      "{"
          + "\"count\":12,"
          + "\"id\":9876543210,"
          + "\"ratio\":1.5e-7,"
          + "\"weight\":2.25,"
          + "\"enabled\":true,"
          + "\"name\":\"plain\","
          + "\"displayName\":\"Zoë \\\"日本\\\"\","
          + "\"rank\":7,"
          + "\"day\":\"2026-06-01\","
          + "\"price\":19.99,"
          + "\"tags\":[\"a\",\"é\"],"
          + "\"codes\":[1,-2],"
          + "\"samples\":[0.1,2],"
          + "\"totalsByRegion\":{\"k\":1},"
          + "\"comment\":null,"
          + "\"correlationIdentifier\":\"67c8770b-44f1-410a-ab9a-f9b5446f13ee\"}";

  private Crowd() {}

  @PropertyClass(allFields = true)
  static final class C1 {
    int count;
    float weight;
    LocalDate day;
  }

  @PropertyClass(allFields = true)
  static final class C2 {
    int count;
    String displayName;
    Optional<String> comment;
  }

  @PropertyClass(allFields = true)
  static final class C3 {
    int count;
    Integer rank;
    int[] codes;
  }

  @PropertyClass(allFields = true)
  static final class C4 {
    int count;
    LocalDate day;
    List<String> tags;
  }

  @PropertyClass(allFields = true)
  static final class C5 {
    int count;
    BigDecimal price;
    Optional<String> comment;
  }

  @PropertyClass(allFields = true)
  static final class C6 {
    int count;
    List<String> tags;
    Optional<String> comment;
  }

  @PropertyClass(allFields = true)
  static final class C7 {
    int count;
    Map<String, Long> totalsByRegion;
    Optional<String> comment;
  }

  @PropertyClass(allFields = true)
  static final class C8 {
    long id;
    double ratio;
    boolean enabled;
  }

  @PropertyClass(allFields = true)
  static final class C9 {
    long id;
    float weight;
    Integer rank;
  }

  @PropertyClass(allFields = true)
  static final class C10 {
    long id;
    String displayName;
    Integer rank;
  }

  @PropertyClass(allFields = true)
  static final class C11 {
    long id;
    Integer rank;
    BigDecimal price;
  }

  @PropertyClass(allFields = true)
  static final class C12 {
    long id;
    Integer rank;
    int[] codes;
  }

  @PropertyClass(allFields = true)
  static final class C13 {
    long id;
    BigDecimal price;
    int[] codes;
  }

  @PropertyClass(allFields = true)
  static final class C14 {
    double ratio;
    float weight;
    List<String> tags;
  }

  @PropertyClass(allFields = true)
  static final class C15 {
    double ratio;
    float weight;
    double[] samples;
  }

  @PropertyClass(allFields = true)
  static final class C16 {
    float weight;
    String name;
    Integer rank;
  }

  @PropertyClass(allFields = true)
  static final class C17 {
    boolean enabled;
    String displayName;
    Optional<String> comment;
  }

  @PropertyClass(allFields = true)
  static final class C18 {
    boolean enabled;
    BigDecimal price;
    Map<String, Long> totalsByRegion;
  }

  @PropertyClass(allFields = true)
  static final class C19 {
    String name;
    Integer rank;
    double[] samples;
  }

  @PropertyClass(allFields = true)
  static final class C20 {
    String name;
    LocalDate day;
    UUID correlationIdentifier;
  }

  @PropertyClass(allFields = true)
  static final class C21 {
    String displayName;
    BigDecimal price;
    double[] samples;
  }

  @PropertyClass(allFields = true)
  static final class C22 {
    String displayName;
    List<String> tags;
    double[] samples;
  }

  @PropertyClass(allFields = true)
  static final class C23 {
    String displayName;
    List<String> tags;
    UUID correlationIdentifier;
  }

  @PropertyClass(allFields = true)
  static final class C24 {
    String displayName;
    int[] codes;
    UUID correlationIdentifier;
  }

  @PropertyClass(allFields = true)
  static final class C25 {
    Integer rank;
    LocalDate day;
    Optional<String> comment;
  }

  @PropertyClass(allFields = true)
  static final class C26 {
    Integer rank;
    double[] samples;
    UUID correlationIdentifier;
  }

  @PropertyClass(allFields = true)
  static final class C27 {
    LocalDate day;
    int[] codes;
    double[] samples;
  }

  @PropertyClass(allFields = true)
  static final class C28 {
    LocalDate day;
    Map<String, Long> totalsByRegion;
    UUID correlationIdentifier;
  }

  @PropertyClass(allFields = true)
  static final class C29 {
    BigDecimal price;
    double[] samples;
    Map<String, Long> totalsByRegion;
  }

  @PropertyClass(allFields = true)
  static final class C30 {
    List<String> tags;
    int[] codes;
    Optional<String> comment;
  }
}

package dev.propwire.release.v1.library;

import dev.propwire.annotations.Constant;
import dev.propwire.annotations.ConvertWith;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.Naming;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.meta.Converter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A mutable class with every kind of plain property, and too many of them for local variables. */
@PropertyClass(naming = Naming.SNAKE_CASE)
public class Entity implements EntityProperties {
  @Constant final int schema = 3;

  @Property(required = true, aliases = "title")
  private String fullName = "nobody";

  @Property(name = "id")
  private long number;

  @Property private int age;
  @Default private int rank = 7;
  @Default LocalDate since = LocalDate.of(2026, 6, 1);

  @Property
  @StreamAs(StreamType.UINT8)
  int flags;

  @Property
  @ConvertWith(Letters.class)
  char[] code = {};

  @Property Level level = Level.LOW;
  @Property Money balance = new Money(0);
  @Default private final List<String> tags = new ArrayList<>();
  @Property final Map<String, Integer> counts = new LinkedHashMap<>();
  @Property private final Address address = new Address();

  public Entity() {}

  /** Stores letters as one string. */
  public static final class Letters implements Converter<char[], String> {
    public Letters() {}

    @Override
    public String encode(char[] value) {
      return new String(value);
    }

    @Override
    public char[] decode(String stored) {
      return stored.toCharArray();
    }
  }

  @Override
  public int getAge() {
    return age;
  }

  @Override
  public void setAge(int age) {
    if (age < 0) {
      throw new IllegalArgumentException("an age is not negative");
    }
    this.age = age;
  }

  /** Gives each property of {@code entity} another value than its first. */
  public static <E extends Entity> E fill(E entity) {
    entity.setFullName("Zoë");
    entity.setNumber(1L << 40);
    entity.setAge(36);
    entity.setRank(2);
    entity.setSince(LocalDate.of(1999, 12, 31));
    entity.setFlags(200);
    entity.setCode(new char[] {'o', 'k'});
    entity.setLevel(Level.HIGH);
    entity.setBalance(new Money(-150));
    entity.getTags().addAll(List.of("a", "b"));
    entity.getCounts().put("one", 1);
    entity.getAddress().setCity("Oslo");
    entity.getAddress().setFloor(4);
    return entity;
  }
}

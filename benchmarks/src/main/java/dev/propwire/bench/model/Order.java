package dev.propwire.bench.model;

import com.alibaba.fastjson2.annotation.JSONType;
import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import dev.propwire.annotations.PropertyClass;
import java.util.List;

/** The small document: an order as a web shop would send it. */
@CompiledJson
@JSONType(alphabetic = false)
@PropertyClass(allFields = true)
public final class Order {
  @JsonAttribute(index = 1)
  public long id;

  @JsonAttribute(index = 2)
  public String reference;

  @JsonAttribute(index = 3)
  public Status status;

  @JsonAttribute(index = 4)
  public long placedAt;

  @JsonAttribute(index = 5)
  public boolean paid;

  @JsonAttribute(index = 6)
  public boolean giftWrapped;

  @JsonAttribute(index = 7)
  public Customer customer;

  @JsonAttribute(index = 8)
  public Address shipTo;

  @JsonAttribute(index = 9)
  public List<Line> lines;

  @JsonAttribute(index = 10)
  public double total;

  @JsonAttribute(index = 11)
  public String currency;

  @JsonAttribute(index = 12)
  public String note;

  /** How far the order has come. */
  public enum Status {
    PLACED,
    PACKED,
    SHIPPED,
    DELIVERED,
    CANCELLED
  }

  /** Who ordered. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Customer {
    @JsonAttribute(index = 1)
    public int id;

    @JsonAttribute(index = 2)
    public String name;

    @JsonAttribute(index = 3)
    public String email;

    @JsonAttribute(index = 4)
    public boolean verified;
  }

  /** Where the order goes. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Address {
    @JsonAttribute(index = 1)
    public String street;

    @JsonAttribute(index = 2)
    public String city;

    @JsonAttribute(index = 3)
    public String postcode;

    @JsonAttribute(index = 4)
    public String country;

    @JsonAttribute(index = 5)
    public double latitude;

    @JsonAttribute(index = 6)
    public double longitude;
  }

  /** One product of the order. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Line {
    @JsonAttribute(index = 1)
    public String sku;

    @JsonAttribute(index = 2)
    public String title;

    @JsonAttribute(index = 3)
    public int quantity;

    @JsonAttribute(index = 4)
    public double price;
  }
}

package dev.propwire.bench.model;

import dev.propwire.annotations.PropertyClass;
import java.util.List;

/** The small document: an order as a web shop would send it. */
@PropertyClass(allFields = true)
public final class Order {
  public long id;
  public String reference;
  public Status status;
  public long placedAt;
  public boolean paid;
  public boolean giftWrapped;
  public Customer customer;
  public Address shipTo;
  public List<Line> lines;
  public double total;
  public String currency;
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
  @PropertyClass(allFields = true)
  public static final class Customer {
    public int id;
    public String name;
    public String email;
    public boolean verified;
  }

  /** Where the order goes. */
  @PropertyClass(allFields = true)
  public static final class Address {
    public String street;
    public String city;
    public String postcode;
    public String country;
    public double latitude;
    public double longitude;
  }

  /** One product of the order. */
  @PropertyClass(allFields = true)
  public static final class Line {
    public String sku;
    public String title;
    public int quantity;
    public double price;
  }
}

package dev.propwire.sample;

import dev.propwire.annotations.Default;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;
import dev.propwire.value.Color;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A group of properties: a person owns one shoe for life, and reading fills it in place. */
public final class Shoe extends Notifier implements ShoeProperties {
  @Notify @Default private int size = 38;
  @Notify @Default private Color color = Color.parse("black");
  @Property private @Nullable String brand;
  @Property private @Nullable BigDecimal price;

  /** Validates. Serializers call a setter that the class declares, so a bad file is refused too. */
  @Override
  public void setSize(int size) {
    if (size < 15 || size > 60) {
      throw new IllegalArgumentException("a shoe size is between 15 and 60, not " + size);
    }
    ShoeProperties.super.setSize(size);
  }
}

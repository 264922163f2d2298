package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Constant;
import dev.propwire.annotations.ConvertWith;
import dev.propwire.annotations.Creator;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.EnumValue;
import dev.propwire.annotations.Naming;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.meta.Converter;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.VariantMap;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Naming, aliases, enum options, converters and factories. */
final class OptionsTest {
  private static final String CHANNELS = "dev.propwire.blackbox.Channel#all";

  @PropertyClass(naming = Naming.SNAKE_CASE)
  record Snake(int homeURLPath, int line2, @Property(name = "asIs") int renamedKey) {}

  @PropertyClass(naming = Naming.KEBAB_CASE)
  record Kebab(int shoeSize) {}

  @PropertyClass(naming = Naming.PASCAL_CASE, allFields = true)
  static final class Pascal {
    static int notStatic;
    transient int notTransient;

    @Property(
        aliases = {"old", "older"},
        required = true)
    Integer shoeSize = 1;

    String name;
  }

  enum Level {
    @EnumValue(name = "lo")
    LOW,
    @EnumValue(fallback = true)
    OTHER
  }

  enum LaterLevel {
    NEW,
    OTHER,
    @EnumValue(name = "lo")
    LOW
  }

  @ConvertWith(Money.Cents.class)
  record Money(long cents) {
    static final class Cents implements Converter<Money, Long> {
      @Override
      public Long encode(Money value) {
        return value.cents();
      }

      @Override
      public Money decode(Long stored) {
        return new Money(stored);
      }
    }
  }

  static final class Code implements Converter<Currency, String> {
    @Override
    public String encode(Currency value) {
      return value.getCurrencyCode();
    }

    @Override
    public Currency decode(String stored) {
      return Currency.getInstance(stored);
    }
  }

  static final class Hex implements Converter<Integer, String> {
    @Override
    public String encode(Integer value) {
      return Integer.toHexString(value);
    }

    @Override
    public Integer decode(String stored) {
      return Integer.parseUnsignedInt(stored, 16);
    }
  }

  @PropertyClass
  record Wallet(
      @ConvertWith(Code.class) Map<Currency, Money> cash,
      Money none,
      @ConvertWith(Hex.class) @Default("ff") int pin,
      Map<Level, Integer> levels) {}

  static final class Interned {
    static final Interned EMPTY = new Interned("");
    @Constant final String text;

    private Interned(String text) {
      this.text = text;
    }

    @Creator
    static Interned of(String text) {
      return text.isEmpty() ? EMPTY : new Interned(text);
    }
  }

  private static final Wallet WALLET =
      new Wallet(
          Map.of(Currency.getInstance("CHF"), new Money(150)), null, 0xbeef, Map.of(Level.LOW, 1));

  @Test
  void namingShapesTheKeys() {
    assertThat(OptionsTest_SnakeSerializer.toJson(new Snake(1, 2, 3)))
        .isEqualTo("{\"home_url_path\":1,\"line2\":2,\"asIs\":3}");
    assertThat(OptionsTest_KebabSerializer.toJson(new Kebab(1))).isEqualTo("{\"shoe-size\":1}");
    assertThat(OptionsTest_PascalSerializer.toJson(new Pascal()))
        .isEqualTo("{\"ShoeSize\":1,\"Name\":null}");
  }

  @Test
  void aliasSatisfiesRequired() {
    assertThat(OptionsTest_PascalSerializer.fromJson("{\"older\":5}").shoeSize).isEqualTo(5);
    assertThat(OptionsTest_PascalSerializer.fromVariantMap(new VariantMap().set("old", 6)).shoeSize)
        .isEqualTo(6);
    assertThat(
            assertThrows(
                    SerializationException.class, () -> OptionsTest_PascalSerializer.fromJson("{}"))
                .path())
        .isEqualTo("$.ShoeSize");
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> OptionsTest_PascalSerializer.fromJson("{\"old\":null}")))
        .hasMessageThat()
        .startsWith("$.ShoeSize is required, but is null");
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#formats")
  void enumGoesByNameAndFallsBack(Channel.Bytes channel) {
    byte[] bytes =
        channel
            .format()
            .write(
                Serializers.listOf(OptionsTest_LaterLevelSerializer.INSTANCE),
                List.of(LaterLevel.LOW, LaterLevel.NEW, LaterLevel.LOW, LaterLevel.NEW));

    assertThat(channel.read(Serializers.listOf(Serializers.of(Level.class)), bytes))
        .containsExactly(Level.LOW, Level.OTHER, Level.LOW, Level.OTHER)
        .inOrder();
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void convertersReachKeysValuesAndPrimitives(Channel channel) {
    assertThat(channel.copy(OptionsTest_WalletSerializer.INSTANCE, WALLET)).isEqualTo(WALLET);
    assertThat(channel.copy(Serializers.of(Money.class), new Money(3))).isEqualTo(new Money(3));
  }

  @Test
  void convertedValuesAreStoredAsTheOtherType() {
    assertThat(OptionsTest_WalletSerializer.toJson(WALLET))
        .isEqualTo("{\"cash\":{\"CHF\":150},\"none\":null,\"pin\":\"beef\",\"levels\":{\"lo\":1}}");
    assertThat(OptionsTest_WalletSerializer.fromJson("{}").pin()).isEqualTo(255);
  }

  @Test
  void whatAConverterThrowsIsTheCause() {
    SerializationException e =
        assertThrows(
            SerializationException.class,
            () -> OptionsTest_WalletSerializer.fromJson("{\"pin\":\"xyz\"}"));

    assertThat(e.path()).isEqualTo("$.pin");
    assertThat(e).hasCauseThat().isInstanceOf(NumberFormatException.class);
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void staticFactoryCreates(Channel channel) {
    assertThat(channel.copy(OptionsTest_InternedSerializer.INSTANCE, Interned.EMPTY))
        .isSameInstanceAs(Interned.EMPTY);
    assertThat(channel.copy(OptionsTest_InternedSerializer.INSTANCE, Interned.of("a")).text)
        .isEqualTo("a");
  }
}

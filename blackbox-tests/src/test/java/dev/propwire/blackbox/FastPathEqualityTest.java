package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Constant;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Json;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.ForwardingCodec;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.KeyedObjects;
import dev.propwire.internal.object.StreamObjects;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantMap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Holds the generated straight-line code equal to the general rules, on seeded good and bad input,
 * errors included.
 */
class FastPathEqualityTest {
  static class Inner {
    @Property int width = 1;

    @Property(required = true)
    String label = "l";
  }

  static class Mixed {
    @Constant final int id;

    @Property(required = true, aliases = "title")
    String name = "n";

    @Property final int version = 3;
    @Property final List<Integer> numbers = new ArrayList<>(List.of(1));
    @Property final Inner inner = new Inner();
    @Property SortedSet<String> tags = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    @Property Map<String, Integer> headers = new TreeMap<>(Comparator.reverseOrder());
    @Default Optional<String> note = Optional.of("x");
    @Property private int age;

    Mixed(int id) {
      if (id == 7) {
        throw new IllegalArgumentException("seven");
      }
      this.id = id;
    }

    void setAge(int age) {
      if (age < 0) {
        throw new IllegalArgumentException("negative");
      }
      this.age = age;
    }
  }

  @PropertyClass
  record Row(
      long id,
      @Default("4") int legs,
      Optional<String> nick,
      Set<Inner> inners,
      @Property(required = true) Double weight) {}

  @PropertyClass(allFields = true)
  static class Wide {
    int a = 1;
    long b;
    String c = "c";
    String d;
    boolean e;
    double f;
    Integer g;
    List<String> h = List.of();
    int[] i;
    Inner j;
    Variant k;
    float l;
  }

  static final class WideWithCreator {
    @Constant final String a;
    @Property int b;
    @Property int c;
    @Property String d;
    @Property String e = "e";
    @Property int f;
    @Property int g;
    @Property int h;
    @Property int i;
    @Property int j;
    @DefaultProperty final List<Inner> children = new ArrayList<>();

    WideWithCreator(String a) {
      this.a = a;
    }
  }

  /** Derived properties stand first, between and last. */
  static class WithGetters {
    private final int id;
    private String name = "n";

    WithGetters(int id) {
      this.id = id;
    }

    @Property
    String getLabel() {
      return name + id;
    }

    @Property
    int id() {
      return id;
    }

    @Property(aliases = "title")
    Inner getPart() {
      return id == 2 ? null : new Inner();
    }

    @Property(required = true)
    String getName() {
      return name;
    }

    void setName(String name) {
      if (name.equals("x")) {
        throw new IllegalArgumentException("x");
      }
      this.name = name;
    }

    @Property
    List<Integer> getDigits() {
      return List.of(id);
    }
  }

  static final class WideWithGetters extends Wide {
    private Set<String> words = Set.of();

    @Property
    long getSum() {
      return a + b;
    }

    @Default
    Set<String> getWords() {
      return words;
    }

    void setWords(Set<String> words) {
      this.words = words;
    }
  }

  @PropertyClass
  @SuppressWarnings("ArrayRecordComponent")
  record Revised(
      int id,
      @Property(since = 2) @Default("4") int legs,
      @StreamAs(value = StreamType.CSTRING, length = 4) String code,
      @Property(since = 1) @StreamAs(count = StreamType.UINT8) List<Integer> numbers,
      @StreamAs(StreamType.BITS) boolean[] flags,
      @Property(required = true) Inner inner) {}

  static final class RevisedInPlace {
    @Property(since = 1)
    @StreamAs(count = StreamType.UINT16)
    final SortedSet<String> tags = new TreeSet<>(Set.of("a"));

    @Property(required = true)
    String name = "n";

    @Property(since = 2)
    final Inner inner = new Inner();
  }

  /** Takes the general path, where the generated codec would take its own. */
  private static final class ByRules<T> extends ForwardingCodec<T> {
    ByRules(Codec<T> generated) {
      super(generated);
    }

    @Override
    public void write(KeyedWriter out, T value) {
      KeyedObjects.write(out, (ClassCodec<?>) target(), value);
    }

    @Override
    public void write(StreamWriter out, T value) {
      StreamObjects.write(out, (ClassCodec<?>) target(), value);
    }

    @Override
    @SuppressWarnings("unchecked")
    public T read(KeyedReader in) {
      return (T) KeyedObjects.read(in, (ClassCodec<?>) target());
    }

    @Override
    @SuppressWarnings("unchecked")
    public T read(StreamReader in) {
      return (T) StreamObjects.read(in, (ClassCodec<?>) target());
    }
  }

  private static final List<String> VALUES =
      List.of(
          "null",
          "7",
          "-1",
          "2",
          "\"2\"",
          "\"x\"",
          "1.5",
          "true",
          "[]",
          "[1,2]",
          "[\"a\",\"A\"]",
          "[\"b\",null]",
          "{}",
          "{\"a\":1,\"b\":2}",
          "{\"label\":\"q\"}",
          "{\"Label\":\"q\"}",
          "{\"width\":5,\"label\":null}",
          "[{\"label\":\"c\"}]");

  private static final List<Format> FORMATS =
      List.of(
          Json.COMPACT,
          Json.COMPACT.strict(),
          Json.COMPACT.lenient(),
          Json.COMPACT.ignoreUnknownKeys(),
          Json.COMPACT.omitNulls().omitDefaults(),
          Cbor.DEFAULT,
          Cbor.DEFAULT.strict().omitNulls(),
          DataStream.DEFAULT,
          DataStream.DEFAULT.revision(1),
          DataStream.QT_6,
          DataStream.QT_6.revision(1),
          DataStream.QT_6.optionalTail());

  private final Random random = new Random(12);
  private int opened;
  private int refused;

  @Test
  void aClassWithEveryKindOfProperty() {
    compare(FastPathEqualityTest_MixedSerializer.INSTANCE, new Mixed(1));
  }

  @Test
  void aRecord() {
    compare(
        FastPathEqualityTest_RowSerializer.INSTANCE,
        new Row(1, 2, Optional.empty(), Set.of(new Inner()), 2.5));
  }

  @Test
  void aWideClassThatIsFilledDirectly() {
    compare(FastPathEqualityTest_WideSerializer.INSTANCE, new Wide());
  }

  @Test
  void aWideClassWithACreator() {
    compare(FastPathEqualityTest_WideWithCreatorSerializer.INSTANCE, new WideWithCreator("a"));
  }

  @Test
  void aClassOfGetters() {
    compare(FastPathEqualityTest_WithGettersSerializer.INSTANCE, new WithGetters(1));
  }

  @Test
  void aWideClassWithGetters() {
    compare(FastPathEqualityTest_WideWithGettersSerializer.INSTANCE, new WideWithGetters());
  }

  @Test
  void aRecordWithRevisionsAndLayouts() {
    compare(
        FastPathEqualityTest_RevisedSerializer.INSTANCE,
        new Revised(1, 2, "ab", List.of(3), new boolean[] {true}, new Inner()));
  }

  @Test
  void aClassWithRevisionsThatIsRefilled() {
    compare(FastPathEqualityTest_RevisedInPlaceSerializer.INSTANCE, new RevisedInPlace());
  }

  private <T> void compare(Serializer<T> fast, T sample) {
    Serializer<T> general = MetaInternals.serializerOf(new ByRules<>(MetaInternals.codecOf(fast)));
    for (int round = 0; round < 1_000; round++) {
      String json = editedJson(fast.toVariant(sample).toMap());
      for (Format format : FORMATS) {
        if (format instanceof Json) {
          assertSameReading(format, fast, general, json.getBytes(StandardCharsets.UTF_8));
        } else if (format instanceof Cbor) {
          assertSameReading(
              format,
              fast,
              general,
              format.write(Serializers.VARIANT, Json.COMPACT.read(Serializers.VARIANT, json)));
        }
        T value = readOr(fast, json, sample);
        assertWithMessage(json)
            .that(outcome(() -> Arrays.toString(format.write(fast, value))))
            .isEqualTo(outcome(() -> Arrays.toString(format.write(general, value))));
        if (format instanceof DataStream) {
          outcome(
              () -> assertSameReading(format, fast, general, damaged(format.write(fast, value))));
        }
      }
    }
    assertThat(opened).isGreaterThan(1_000);
    assertThat(refused).isGreaterThan(1_000);
  }

  private static <T> T readOr(Serializer<T> serializer, String json, T otherwise) {
    try {
      return Json.COMPACT.read(serializer, json);
    } catch (SerializationException e) {
      return otherwise;
    }
  }

  private <T> String assertSameReading(
      Format format, Serializer<T> fast, Serializer<T> general, byte[] input) {
    String expected = outcome(() -> Json.COMPACT.writeText(fast, format.read(general, input)));
    assertWithMessage(new String(input, StandardCharsets.ISO_8859_1))
        .that(outcome(() -> Json.COMPACT.writeText(fast, format.read(fast, input))))
        .isEqualTo(expected);
    opened += expected.startsWith("{") ? 1 : 0;
    refused += expected.startsWith("$") ? 1 : 0;
    return expected;
  }

  private static String outcome(Supplier<String> call) {
    try {
      return call.get();
    } catch (SerializationException e) {
      return e.getMessage();
    }
  }

  private String editedJson(VariantMap good) {
    if (random.nextInt(40) == 0) {
      return VALUES.get(random.nextInt(VALUES.size()));
    }
    List<String> members = new ArrayList<>();
    good.forEach(
        (key, value) ->
            members.add("\"" + key + "\":" + Json.COMPACT.writeText(Serializers.VARIANT, value)));
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(members.size());
      String key = good.keyAt(random.nextInt(good.size()));
      String value = VALUES.get(random.nextInt(VALUES.size()));
      switch (random.nextInt(6)) {
        case 0 -> members.remove(at);
        case 1 -> Collections.shuffle(members, random);
        case 2 -> members.set(at, members.get(at).replaceFirst("\":.*", "\":" + value));
        case 3 -> members.add(at, "\"" + key + "\":" + value);
        case 4 -> members.set(at, "\"" + key.toUpperCase(Locale.ROOT) + "\":" + value);
        default -> members.add(at, (random.nextBoolean() ? "\"title\":" : "\"other\":") + value);
      }
    }
    return "{" + String.join(",", members) + "}";
  }

  private byte[] damaged(byte[] bytes) {
    if (random.nextBoolean()) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(16);
    }
    return random.nextInt(3) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}

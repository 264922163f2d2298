package dev.propwire.hostile;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.SerializationException;
import dev.propwire.format.BinaryJson;
import dev.propwire.variant.Variant;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Input that is cut or changed gives a value or a clean error, however a stream splits it. */
final class DamageTest {
  private static final Map<Subject<?>, byte[]> SEEDS = new LinkedHashMap<>();

  static {
    for (Parser parser : Parser.values()) {
      parser.subjects().forEach(subject -> SEEDS.put(subject, subject.seed()));
    }
  }

  @Provide
  Arbitrary<Subject<?>> subjects() {
    return Arbitraries.of(SEEDS.keySet());
  }

  /** Returns {@code {"a": [1, 0.5, "é"], "b": null}} in the binary JSON of Qt 5. */
  static byte[] binaryJson() {
    return HexFormat.of()
        .parseHex(
            "71626a7301000000"
                + "4c0000000500000044000000"
                + "9402000001006100"
                + "28000000060000001c000000"
                + "000000000000e03f"
                + "01000000e9000000"
                + "2a0000008201000083020000"
                + "1000000001006200"
                + "0c0000003c000000");
  }

  static void checkBinaryJson(byte[] bytes) {
    try {
      assertThat(BinaryJson.read(bytes).kind()).isAnyOf(Variant.Kind.LIST, Variant.Kind.MAP);
    } catch (SerializationException e) {
      Subject.assertClean(e);
    }
  }

  @Property(seed = "1")
  void cutAtEveryByte(@ForAll("subjects") Subject<?> subject) {
    byte[] seed = SEEDS.get(subject);
    assertThat(subject.check(seed, 1)).isTrue();
    for (int length = 0; length < seed.length; length++) {
      subject.check(Arrays.copyOf(seed, length), 1 + length % 64);
    }
  }

  @Property(seed = "2", tries = 15_000)
  void anyByteChanged(@ForAll("subjects") Subject<?> subject, @ForAll long change) {
    Random random = new Random(change);
    byte[] bytes = SEEDS.get(subject).clone();
    int at = random.nextInt(bytes.length);
    bytes[at] ^= (byte) (random.nextBoolean() ? 1 + random.nextInt(255) : 1 << random.nextInt(8));
    subject.check(bytes, 1 + at % 64);
  }

  @Property(seed = "3", tries = 5_000)
  void anyRunOfBytesReplaced(
      @ForAll("subjects") Subject<?> subject,
      @ForAll long place,
      @ForAll @IntRange(max = 8) int removed,
      @ForAll @Size(max = 8) byte[] inserted,
      @ForAll @IntRange(min = 1, max = 9) int step) {
    byte[] seed = SEEDS.get(subject);
    int at = new Random(place).nextInt(seed.length - removed);
    subject.check(
        ByteBuffer.allocate(seed.length - removed + inserted.length)
            .put(seed, 0, at)
            .put(inserted)
            .put(seed, at + removed, seed.length - at - removed)
            .array(),
        step);
  }

  @Property(seed = "4", tries = 500)
  void failedCallLeavesNothingBehind(
      @ForAll("subjects") Subject<?> failing,
      @ForAll("subjects") Subject<?> next,
      @ForAll long place) {
    byte[] seed = SEEDS.get(failing);
    failing.check(Arrays.copyOf(seed, new Random(place).nextInt(seed.length)), 7);

    assertThat(next.seed()).isEqualTo(SEEDS.get(next));
    assertThat(next.check(SEEDS.get(next), 7)).isTrue();
  }

  @Example
  void binaryJsonWithAnyByteChangedOrCut() {
    byte[] seed = binaryJson();
    assertThat(BinaryJson.read(seed).toString()).isEqualTo("{\"a\": [1, 0.5, \"é\"], \"b\": null}");
    for (int at = 0; at < seed.length; at++) {
      checkBinaryJson(Arrays.copyOf(seed, at));
      for (int value = 0; value < 256; value++) {
        byte[] bytes = seed.clone();
        bytes[at] = (byte) value;
        checkBinaryJson(bytes);
      }
    }
  }
}

package dev.propwire.hostile;

import dev.propwire.meta.Serializers;
import dev.propwire.variant.VariantMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The target that {@code .ci/fuzz} gives to Jazzer. The first byte of an input chooses the subject,
 * and how a stream splits the rest.
 */
public final class Fuzz {
  private static final String BINARY_JSON = "BINARY_JSON";
  private static List<Subject<?>> subjects;

  private Fuzz() {}

  /** Writes the seeds of the parser {@code args[0]} into the folder {@code args[1]}. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals(BINARY_JSON)) {
      Files.write(Path.of(args[1], "seed"), DamageTest.binaryJson());
      return;
    }
    List<Subject<?>> all = Parser.valueOf(args[0]).subjects();
    for (int i = 0; i < all.size(); i++) {
      for (byte[] seed : seedsOf(all.get(i))) {
        Files.write(
            Path.of(args[1], "seed-" + i + "-" + Integer.toHexString(Arrays.hashCode(seed))),
            ByteBuffer.allocate(seed.length + 1).put((byte) i).put(seed).array());
      }
    }
  }

  /** Returns the whole sample and, as short inputs run faster, each of its properties alone. */
  private static <T> List<byte[]> seedsOf(Subject<T> subject) {
    List<byte[]> seeds = new ArrayList<>(List.of(subject.seed()));
    subject
        .serializer()
        .toVariant(subject.sample())
        .toMap()
        .forEach(
            (key, value) ->
                seeds.add(
                    subject.format().write(Serializers.VARIANT, new VariantMap().set(key, value))));
    return seeds;
  }

  public static void fuzzerInitialize(String[] args) {
    subjects = args[0].equals(BINARY_JSON) ? List.of() : Parser.valueOf(args[0]).subjects();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    if (subjects.isEmpty()) {
      DamageTest.checkBinaryJson(input);
    } else if (input.length > 0) {
      subjects
          .get((input[0] & 0xF) % subjects.size())
          .check(Arrays.copyOfRange(input, 1, input.length), 1 + (input[0] >> 4 & 0xF));
    }
  }
}

package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.format.BinaryJson;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.VariantMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The binary JSON of Qt 5. */
final class BinaryJsonTest {
  @Test
  void readsWhatQtWroteAsTextToo() throws IOException {
    VariantMap expected =
        Json.COMPACT.read(
            Serializers.VARIANT_MAP, Shared.bytes("qt/vectors/json-qt5-compact.json"));
    expected.set(
        "int64",
        List.of(9007199254740992L, 0x1p63, -0x1p63)); // The text prints these doubles as integers.

    assertThat(BinaryJson.read(Shared.bytes("qt/vectors/json-qt5-binary.qbjs")))
        .isEqualTo(expected);
  }

  @Test
  void cutFileIsRefused() throws IOException {
    byte[] file = Shared.bytes("qt/vectors/json-qt5-binary.qbjs");
    for (int length = 0; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThrows(SerializationException.class, () -> BinaryJson.read(cut));
    }
  }

  @Test
  void entriesThatShareTheirDataCannotMultiplyTheWork() {
    int levels = 60; // Each is an array with the next one twice.
    ByteBuffer file =
        ByteBuffer.allocate(8 + 20 * levels + 12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("qbjs".getBytes(StandardCharsets.US_ASCII))
            .putInt(1);
    for (int left = levels; left > 0; left--) {
      file.putInt(20 * left + 12).putInt(2 << 1).putInt(20 * left + 4);
    }
    file.putInt(12).putInt(0).putInt(12);
    while (file.hasRemaining()) {
      file.putInt(12 << 5 | 4);
    }

    assertThat(assertThrows(SerializationException.class, () -> BinaryJson.read(file.array())))
        .hasMessageThat()
        .contains("overlap");
  }
}

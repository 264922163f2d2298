package dev.propwire.golden;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that every later release must open. They are never regenerated. The stream was written by a
 * separate encoder that follows docs/stream-format.md.
 */
final class StoredFilesTest {
  static List<Arguments> files() {
    return List.of(Arguments.of("everything.pws", DataStream.DEFAULT));
  }

  private static byte[] stored(String name) throws IOException {
    try (InputStream in = StoredFilesTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void opensWhole(String name, Format format) throws IOException {
    Everything read = format.read(EverythingSerializer.INSTANCE, stored(name));

    assertThat((Object) EverythingSerializer.toVariantMap(read))
        .isEqualTo(EverythingSerializer.toVariantMap(Everything.sample()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void isStillWrittenTheSame(String name, Format format) throws IOException {
    assertThat(format.write(EverythingSerializer.INSTANCE, Everything.sample()))
        .isEqualTo(stored(name));
  }
}

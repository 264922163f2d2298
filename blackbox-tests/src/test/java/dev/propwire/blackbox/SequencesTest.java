package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.Json;
import dev.propwire.format.ValueReader;
import dev.propwire.format.ValueWriter;
import dev.propwire.meta.Serializers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** JSON Lines, CBOR sequences, and the elements of a JSON array. */
final class SequencesTest {
  private static final Pet REX = new Pet("Rex", 4);
  private static final Pet KEA = new Pet("Kea", 2);

  private static InputStream input(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Returns a stream that times out after {@code text}, as an idle socket does. */
  private static InputStream idleAfter(String text) {
    return new java.io.SequenceInputStream(
        input(text),
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new SocketTimeoutException();
          }

          @Override
          public int read(byte[] into, int from, int length) throws IOException {
            return read();
          }
        });
  }

  @Test
  void jsonLinesAreCompactEvenForTheIndentedFormat() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ValueWriter writer = Json.INDENTED.writer(bytes);
    writer.write(PetSerializer.INSTANCE, REX);
    assertThrows(
        SerializationException.class,
        () -> writer.write(Serializers.OBJECT, List.of(1, new Object())));
    writer.write(Serializers.INT, 7);

    assertThat(bytes.toString(UTF_8)).isEqualTo("{\"name\":\"Rex\",\"legs\":4}\n7\n");
  }

  @Test
  void jsonLinesReportTheLineOfAFault() throws IOException {
    ValueReader reader =
        Json.COMPACT.reader(input("\uFEFF{\"name\":\"Rex\"}\r\n\r\n{\"legs\":true}\n{}\n"));

    assertThat(reader.read(PetSerializer.INSTANCE)).isEqualTo(REX);
    assertThat(reader.hasNext()).isTrue();
    assertThat(
            assertThrows(SerializationException.class, () -> reader.read(PetSerializer.INSTANCE))
                .line())
        .isEqualTo(3);
    assertThrows(IllegalStateException.class, reader::hasNext);
  }

  @Test
  void jsonReaderDeliversAValueWithoutWaitingForTheNext() throws IOException {
    ValueReader reader = Json.COMPACT.reader(idleAfter("{\"name\":\"Kéa\",\"legs\":2}"));

    assertThat(reader.read(PetSerializer.INSTANCE)).isEqualTo(new Pet("Kéa", 2));
    assertThrows(SocketTimeoutException.class, reader::hasNext);
    assertThrows(SocketTimeoutException.class, reader::hasNext);
  }

  @Test
  void cborReaderTakesNoByteBeyondItsValue() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ValueWriter writer = Cbor.DEFAULT.writer(bytes);
    writer.write(PetSerializer.INSTANCE, REX);
    int first = bytes.size();
    writer.write(SubtypesTest_ShapeSerializer.INSTANCE, new SubtypesTest.Dot());
    InputStream stream = new ByteArrayInputStream(bytes.toByteArray());
    ValueReader reader = Cbor.DEFAULT.reader(stream);

    assertThat(reader.read(PetSerializer.INSTANCE)).isEqualTo(REX);
    assertThat(reader.hasNext()).isTrue();
    assertThat(stream.available()).isEqualTo(bytes.size() - first);
    assertThat(reader.read(SubtypesTest_ShapeSerializer.INSTANCE))
        .isEqualTo(new SubtypesTest.Dot());
    assertThat(reader.hasNext()).isFalse();
    assertThrows(SerializationException.class, () -> reader.read(Serializers.INT));
  }

  @Test
  void elementsComeOneByOne() throws IOException {
    try (Stream<Pet> pets =
        Json.COMPACT.elements(
            PetSerializer.INSTANCE,
            input(" [{\"name\":\"Rex\"}, null, {\"name\":\"Kea\",\"legs\":2}] "))) {
      assertThat(pets.toList()).containsExactly(REX, null, KEA).inOrder();
    }
    Iterator<Pet> slow =
        Json.COMPACT.elements(PetSerializer.INSTANCE, idleAfter("[{\"name\":\"Rex\"}")).iterator();
    assertThat(slow.next()).isEqualTo(REX);
    assertThrows(UncheckedIOException.class, slow::hasNext);
    assertThat(Json.COMPACT.elements(Serializers.INT, input("[]")).count()).isEqualTo(0);
  }

  @Test
  void elementsReportFaultsWithTheirIndex() {
    assertThat(
            assertThrows(
                    SerializationException.class,
                    () ->
                        Json.COMPACT
                            .elements(PetSerializer.INSTANCE, input("[{},{\"legs\":[]}]"))
                            .forEach(pet -> {}))
                .path())
        .isEqualTo("$[1].legs");
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Json.COMPACT.elements(Serializers.INT, input("[1] 2")).forEach(number -> {})))
        .hasMessageThat()
        .contains("followed by more data");
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Json.COMPACT.elements(Serializers.INT, input("{}"))))
        .hasMessageThat()
        .contains("needs an array, found an object");
  }
}

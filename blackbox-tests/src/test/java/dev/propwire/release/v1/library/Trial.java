package dev.propwire.release.v1.library;

import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.MetaProperty;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Stores values in every format, opens what a release stored, and notes what happens. Two runs
 * agree if they leave the same files.
 */
public final class Trial {
  private static final Map<String, Format> OWN_FORMATS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("json", Json.COMPACT),
              Map.entry("indented.json", Json.INDENTED),
              Map.entry("sorted.json", Json.COMPACT.sortKeys()),
              Map.entry("sparse.json", Json.COMPACT.omitNulls().omitDefaults()),
              Map.entry("cbor", Cbor.DEFAULT),
              Map.entry("sparse.cbor", Cbor.DEFAULT.omitNulls().omitDefaults()),
              Map.entry("pws", DataStream.DEFAULT),
              Map.entry("xml", Xml.DEFAULT),
              Map.entry("ini", Ini.DEFAULT)));
  private static final Map<String, Format> QT_FORMATS =
      new TreeMap<>(
          Map.of(
              "qt5.qds",
              DataStream.QT_5,
              "qt6.qds",
              DataStream.QT_6,
              "tail.qds",
              DataStream.QT_6.optionalTail()));
  private static final List<Format> GENERATED_FORMATS =
      List.of(Json.COMPACT, Cbor.DEFAULT, DataStream.DEFAULT);
  private static final int CUTS = 200;

  private final Path written;
  private final Path released;
  private final List<String> notes = new ArrayList<>();

  /** Takes the folder to write into, and the one that the release wrote. They may be the same. */
  public Trial(Path written, Path released) {
    this.written = written;
    this.released = released;
  }

  /** Stores and opens a value in every format. */
  public <T> void store(String name, Serializer<T> serializer, T value) throws IOException {
    storeExceptForQt(name, serializer, value);
    store(name, serializer, value, QT_FORMATS);
  }

  /** Does the same for a value that Qt's streams cannot hold. */
  public <T> void storeExceptForQt(String name, Serializer<T> serializer, T value)
      throws IOException {
    store(name, serializer, value, OWN_FORMATS);
    requireSame(
        name + " from a variant",
        serializer,
        value,
        serializer.fromVariant(serializer.toVariant(value)));
    for (Format format : GENERATED_FORMATS) {
      byte[] whole = format.write(serializer, value);
      for (int length = 0; length < whole.length; length += 1 + whole.length / CUTS) {
        byte[] cut = Arrays.copyOf(whole, length);
        refusal(name + " cut at " + length, () -> format.read(serializer, cut));
      }
    }
  }

  private <T> void store(
      String name, Serializer<T> serializer, T value, Map<String, Format> formats)
      throws IOException {
    for (Map.Entry<String, Format> entry : formats.entrySet()) {
      String file = name + "." + entry.getKey();
      Format format = entry.getValue();
      try {
        Files.write(written.resolve(file), format.write(serializer, value));
        requireSame(file, serializer, value, format.read(serializer, released.resolve(file)));
      } catch (SerializationException e) {
        throw new AssertionError(file + ": " + e.getMessage(), e);
      }
    }
  }

  private static <T> void requireSame(String what, Serializer<T> serializer, T expected, T actual) {
    Variant wanted = serializer.toVariant(expected);
    Variant found = serializer.toVariant(actual);
    if (!wanted.equals(found)) {
      throw new AssertionError(what + " should be " + wanted + ", but is " + found);
    }
  }

  /** Notes what a document gives as JSON and as CBOR. Single quotes stand for double ones. */
  public <T> void open(Serializer<T> serializer, String json) {
    for (Supplier<T> reader : readers(serializer, json)) {
      note(json + " gives", serializer.toVariant(reader.get()));
    }
  }

  /** Notes where reading such a document fails. The wording of an error is free to improve. */
  public <T> void refuse(Serializer<T> serializer, String json) {
    for (Supplier<T> reader : readers(serializer, json)) {
      note(json + " fails at", refusal(json, reader).path());
    }
  }

  /** Notes where writing a value fails. */
  public <T> void refuseToWrite(Serializer<T> serializer, T value) {
    for (Format format : GENERATED_FORMATS) {
      note(
          "writing fails at",
          refusal(serializer.name(), () -> format.write(serializer, value)).path());
    }
  }

  private static <T> List<Supplier<T>> readers(Serializer<T> serializer, String json) {
    String text = json.replace('\'', '"');
    byte[] cbor =
        Cbor.DEFAULT.write(Serializers.VARIANT, Json.COMPACT.read(Serializers.VARIANT, text));
    return List.of(
        () -> Json.COMPACT.read(serializer, text), () -> Cbor.DEFAULT.read(serializer, cbor));
  }

  private static SerializationException refusal(String what, Supplier<?> action) {
    try {
      throw new AssertionError(what + " should be refused, but gives " + action.get());
    } catch (SerializationException e) {
      return e;
    }
  }

  /** Notes what the meta-class says of each property, and from now on each signal of the object. */
  public <T> void observe(MetaClass<T> metaClass, T object) {
    for (MetaProperty<T, ?> property : metaClass.properties()) {
      String name = metaClass.name() + "." + property.name();
      note(
          name
              + " as "
              + property.key()
              + " is stored, writable, notifying, required, has a default",
          List.of(
              property.isStored(),
              property.isWritable(),
              property.isNotifying(),
              property.isRequired(),
              property.hasDefault()));
      if (property.isNotifying()) {
        property
            .changed(object)
            .connect(unused -> note(name + " signals", variantOf(property, object)));
      }
    }
  }

  private static <T, V> Variant variantOf(MetaProperty<T, V> property, T object) {
    return property.serializer().toVariant(property.get(object));
  }

  /** Notes something that must be as it was in the release. */
  public void note(String what, Object value) {
    notes.add(what + ": " + value);
  }

  /** Writes the notes beside the stored values. */
  public void finish() throws IOException {
    Files.write(written.resolve("notes.txt"), notes);
  }
}

package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;

/** A format that gets straight-line code, against its own final reader and writer. */
enum Wire {
  JSON("json", "Json"),
  CBOR("cbor", "Cbor"),
  STREAM("stream", "Stream");

  private final String packageName;
  private final String prefix;

  Wire(String packageName, String prefix) {
    this.packageName = "dev.propwire.internal." + packageName;
    this.prefix = prefix;
  }

  ClassName reader() {
    return ClassName.get(packageName, prefix + "Reader");
  }

  ClassName writer() {
    return ClassName.get(packageName, prefix + "Writer");
  }

  boolean isKeyed() {
    return this != STREAM;
  }
}

package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;

/** A family of formats that gets straight-line code. */
enum FastPath {
  /** JSON and CBOR. */
  KEYED("keyed", "Keyed"),
  STREAM("stream", "Stream");

  private final String packageName;
  private final String prefix;

  FastPath(String packageName, String prefix) {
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
    return this == KEYED;
  }
}

/**
 * Signals, variants and formats. The {@code internal} packages are exported only because generated
 * code calls them; they are not API.
 */
module dev.propwire {
  requires transitive dev.propwire.annotations;
  requires static java.desktop;
  requires static java.xml;
  requires static org.jspecify;

  exports dev.propwire;
  exports dev.propwire.beans;
  exports dev.propwire.format;
  exports dev.propwire.meta;
  exports dev.propwire.settings;
  exports dev.propwire.signal;
  exports dev.propwire.value;
  exports dev.propwire.variant;
  exports dev.propwire.internal;
  exports dev.propwire.internal.cbor;
  exports dev.propwire.internal.codec;
  exports dev.propwire.internal.json;
  exports dev.propwire.internal.keyed;
  exports dev.propwire.internal.stream;
}

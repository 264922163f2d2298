/**
 * Signals, variants and formats. The {@code internal} packages are exported only because generated
 * code calls them; they are not API.
 */
module dev.propwire {
  requires transitive dev.propwire.annotations;
  requires static org.jspecify;

  exports dev.propwire;
}

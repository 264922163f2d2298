package dev.propwire.release.v1.app;

import dev.propwire.annotations.Property;
import dev.propwire.release.v1.library.Widths;

/** Inherits more properties than fit one page of its table. */
final class Ledger extends Widths.Widest {
  @Property int last;
}

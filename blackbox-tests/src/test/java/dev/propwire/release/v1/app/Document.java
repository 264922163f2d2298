package dev.propwire.release.v1.app;

import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.release.v1.library.Money;
import dev.propwire.release.v1.library.Stamp;

/** A hierarchy whose constructors pass properties on to the library's class. */
@PropertyClass
abstract sealed class Document extends Stamp {
  Document(String author, int revision) {
    super(author, revision);
  }

  static final class Receipt extends Document {
    @Property final Money total;

    Receipt(String author, int revision, Money total) {
      super(author, revision);
      this.total = total;
    }
  }
}

package dev.propwire.internal.variant;

import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.Urls;
import dev.propwire.internal.qt.QtValues;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.Objects;

/**
 * What Qt wrote for a QDateTime, QColor or QUrl in a QVariant. These hold more than their Java
 * types do, so the variant keeps the original, and writes that wherever the layout is the same.
 */
final class QtOriginal {
  private final byte[] bytes;
  private final int version;
  private final boolean littleEndian;

  private QtOriginal(byte[] bytes, QtInput qt) {
    this.bytes = bytes;
    this.version = qt.version();
    this.littleEndian = qt.isLittleEndian();
  }

  static Variant read(StreamReader in, QtInput qt, int id) {
    if (id == QtTypes.URL) {
      return readUrl(qt);
    }
    in.pin();
    Object value = Objects.requireNonNull(ValueTypes.ofQtType(id)).readQt(in, qt, Object.class);
    return VariantInternals.withOriginal(value, id, new QtOriginal(in.takePinned(), qt));
  }

  /** The original of a URL is its text, which is also the value if {@code URI} refuses it. */
  private static Variant readUrl(QtInput qt) {
    String text = qt.readUtf8();
    try {
      return text == null
          ? Variant.NULL
          : VariantInternals.withOriginal(Urls.parse(text), QtTypes.URL, text);
    } catch (Failure e) {
      return Variant.of(text);
    }
  }

  static void write(StreamWriter out, QtOutput qt, int id, Variant variant) {
    Object value = variant.toJava();
    Object original = value instanceof String ? value : VariantInternals.original(variant);
    if (original instanceof String url) {
      qt.writeUtf8(url);
    } else if (original instanceof QtOriginal kept && kept.fits(qt, id)) {
      out.put(kept.bytes);
    } else {
      QtValues.write(out, qt, id, value);
    }
  }

  private boolean fits(QtOutput qt, int id) {
    return littleEndian == qt.isLittleEndian()
        && (id == QtTypes.COLOR
            || Math.min(version, QtLayout.QT_5_2) == Math.min(qt.version(), QtLayout.QT_5_2));
  }
}

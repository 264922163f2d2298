package dev.propwire.internal.json;

import dev.propwire.Limits;
import dev.propwire.internal.NameTable;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.Options;
import dev.propwire.internal.text.PackedBytes;
import dev.propwire.internal.text.Words;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON. Each method first tries the plainest spelling of its token on the bytes at hand, and
 * leaves everything else to a slow path that starts again at the same place.
 */
public final class JsonReader extends JsonScanner {
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final int TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final int FALS = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24;
  private static final int FIRST_CAPACITY = 10;

  public JsonReader(Limits limits, int options) {
    super(limits, options);
  }

  @Override
  public boolean takeKey(Key key) {
    PackedBytes text = key.json();
    byte[] b = buf;
    int p = pos;
    if (limit - p > text.length() && b[p] == ',' && text.matches(b, p + 1) && !tracksKeys) {
      pos = p + 1 + text.length();
      return true;
    }
    return false;
  }

  @Override
  public int firstKey(Keys keys, Key first) {
    PackedBytes text = first.json();
    byte[] b = buf;
    int p = pos;
    if (limit - p > text.length() && b[p] == '{' && text.matches(b, p + 1) && !tracksKeys) {
      enter();
      pos = p + 1 + text.length();
      return 0;
    }
    return firstKey(keys);
  }

  @Override
  public int firstKey(Keys keys) {
    return beginObject() ? key(keys, 0, true) : END;
  }

  @Override
  public int nextKey(Keys keys, int last) {
    int p = pos;
    if (p < limit && buf[p] == '}') {
      pos = p + 1;
      depth--;
      return END;
    }
    return nextMember() ? key(keys, last + 1, false) : END;
  }

  private int key(Keys keys, int expected, boolean first) {
    if (expected < keys.size() && !tracksKeys) {
      PackedBytes text = keys.key(expected).json();
      int end = pos + text.length();
      if (limit - pos > text.length() && text.matches(buf, pos)) {
        pos = buf[end] == ' ' ? end + 1 : end;
        return expected;
      }
    }
    return resolve(keys, first);
  }

  @Override
  protected int takeName(Keys keys) {
    int end = JsonStrings.plainEnd(this);
    int index = end < 0 ? NOT_TAKEN : classify(keys, pos + 1, end);
    if (index != NOT_TAKEN) {
      pos = end + 1;
      takeColon();
    }
    return index;
  }

  @Override
  protected String readName() {
    String name = JsonStrings.read(this);
    takeColon();
    return name;
  }

  /** The keys of a tree repeat, so they come from a cache: no new string, and its hash is known. */
  @Override
  protected String readVariantKey() {
    int end = isStrict() ? -1 : JsonStrings.plainEnd(this);
    if (end < 0) {
      return super.readVariantKey();
    }
    String name = scratch().keys().get(buf, pos + 1, end);
    pos = end + 1;
    takeColon();
    return name;
  }

  private void takeColon() {
    if (peek() != ':') {
      throw unexpected("':' after a key");
    }
    pos++;
  }

  @Override
  protected boolean beginObject() {
    if (peek() != '{') {
      throw mismatch("an object");
    }
    enter();
    pos++;
    return peek() == '"' || endOfObject(true);
  }

  @Override
  protected boolean nextMember() {
    int c = peek();
    if (c == ',') {
      pos++;
      return peek() == '"' || endOfObject(false);
    }
    if (c != '}') {
      throw unexpected("',' or '}'");
    }
    return close();
  }

  private boolean endOfObject(boolean first) {
    if (peek() != '}') {
      throw !first && peek() >= '0' && peek() <= '9'
          ? fail("has a digit where a key must start; a number needs a decimal point, not a comma")
          : unexpected("a key in double quotes");
    }
    return first ? close() : closeAfterComma();
  }

  private boolean close() {
    pos++;
    depth--;
    return false;
  }

  private boolean closeAfterComma() {
    if (!has(Options.LENIENT)) {
      throw fail("has a trailing comma, which JSON does not allow; lenient() reads it");
    }
    return close();
  }

  @Override
  public boolean atArray() {
    return peek() == '[';
  }

  @Override
  public int beginArray() {
    if (peek() != '[') {
      throw mismatch("an array");
    }
    enter();
    pos++;
    if (peek() == ']') {
      close();
      return 0;
    }
    return FIRST_CAPACITY;
  }

  @Override
  public boolean nextItem() {
    int c = peek();
    if (c == ',') {
      pos++;
      return itemAfterComma();
    }
    if (c != ']') {
      throw unexpected("',' or ']'");
    }
    return close();
  }

  /** Does what {@link #nextItem} does once it has taken a comma. */
  public boolean itemAfterComma() {
    return peek() != ']' || closeAfterComma();
  }

  @Override
  public boolean takeNull() {
    if (peek() != 'n') {
      return false;
    }
    if (limit - pos >= 4 && Words.getInt(buf, pos) == NULL) {
      pos += 4;
      return true;
    }
    return takeLiteral("null");
  }

  @Override
  public boolean readBoolean() {
    int p = pos;
    if (limit - p >= 5) {
      int word = Words.getInt(buf, p);
      if (word == FALS && buf[p + 4] == 'e') {
        pos = p + 5;
        return false;
      } else if (word == TRUE) {
        pos = p + 4;
        return true;
      }
    }
    return convertToBoolean();
  }

  @Override
  public int readInt() {
    return (int) JsonNumbers.readInteger(this, Integer.SIZE);
  }

  @Override
  public long readLong() {
    return JsonNumbers.readInteger(this, Long.SIZE);
  }

  @Override
  public float readFloat() {
    return (float) JsonNumbers.readFloating(this, true);
  }

  @Override
  public double readDouble() {
    return JsonNumbers.readFloating(this, false);
  }

  long readOddInteger(int bits) {
    return convertToInteger(bits);
  }

  double readOddFloating(boolean single) {
    return convertToFloating(single);
  }

  @Override
  public @Nullable String readString() {
    int c = peek();
    if (c == '"') {
      return JsonStrings.read(this);
    } else if (takeNull()) {
      return null;
    }
    return NumberToken.startsWith(c) && !isStrict()
        ? new NumberToken(this).takeText()
        : convertToString();
  }

  @Override
  public int takeString(NameTable names) {
    int end = peek() == '"' ? JsonStrings.plainEnd(this) : -1;
    int number = end < 0 ? NameTable.ABSENT : names.find(buf, pos + 1, end);
    if (number != NameTable.ABSENT) {
      pos = end + 1;
    }
    return number;
  }

  @Override
  public Variant readScalar() {
    int c = peek();
    if (c == '{' || c == '[') {
      return c == '{' ? new VariantMap() : new VariantList();
    }
    return scalar(c, true);
  }

  private Variant scalar(int c, boolean exact) {
    if (c == '"') {
      return Variant.of(JsonStrings.read(this));
    } else if (NumberToken.startsWith(c)) {
      return JsonNumbers.readVariant(this, exact);
    } else if (takeNull()) {
      return Variant.NULL;
    } else if (c == 't' ? takeLiteral("true") : takeLiteral("false")) {
      return Variant.of(c == 't');
    }
    throw unexpected("a value");
  }

  @Override
  public Variant readVariant() {
    int c = peek();
    return c == '{'
        ? readVariantMap()
        : c == '[' ? readVariantList() : scalar(c, has(Options.EXACT_DECIMALS));
  }

  @Override
  public void skipValue() {
    int c = peek();
    if (c == '"') {
      JsonStrings.skip(this);
    } else if (c == '{') {
      for (boolean more = beginObject(); more; more = nextMember()) {
        JsonStrings.skip(this);
        takeColon();
        skipMemberValue();
      }
    } else if (c == '[') {
      for (boolean more = beginArray() != 0; more; more = nextItem()) {
        skipValue();
      }
    } else if (NumberToken.startsWith(c)) {
      new NumberToken(this).take();
    } else if (c == 't' || c == 'f') {
      readBoolean();
    } else {
      scalar(c, false);
    }
  }

  @Override
  public int @Nullable [] readIntArray() {
    return takeNull() ? null : JsonArrays.readInts(this);
  }

  @Override
  public long @Nullable [] readLongArray() {
    return takeNull() ? null : JsonArrays.readLongs(this);
  }

  @Override
  public double @Nullable [] readDoubleArray() {
    return takeNull() ? null : JsonArrays.readDoubles(this);
  }
}

package dev.propwire.internal.json;

import dev.propwire.internal.ByteSink;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Lays out the compact JSON that passes through it: four spaces to a level, and an empty array or
 * object on one line.
 */
public final class Indenter extends OutputStream {
  private static final int INDENT = 4;

  private final ByteSink target;
  private int depth;
  private boolean inString;
  private boolean escaped;
  private boolean justOpened;

  public Indenter(ByteSink target) {
    this.target = target;
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    for (int i = from; i < from + length; i++) {
      write(bytes[i]);
    }
  }

  @Override
  public void write(int c) {
    if (inString) {
      inString = escaped || c != '"';
      escaped = !escaped && c == '\\';
      target.put(c);
      return;
    }
    boolean closes = c == '}' || c == ']';
    if (closes) {
      depth--;
    }
    if (closes != justOpened) {
      newLine();
    }
    target.put(c);
    justOpened = c == '{' || c == '[';
    inString = c == '"';
    if (justOpened) {
      depth++;
    } else if (c == ',') {
      newLine();
    } else if (c == ':') {
      target.put(' ');
    }
  }

  private void newLine() {
    byte[] b = target.reserve(1 + depth * INDENT);
    b[target.pos++] = '\n';
    Arrays.fill(b, target.pos, target.pos + depth * INDENT, (byte) ' ');
    target.pos += depth * INDENT;
  }
}

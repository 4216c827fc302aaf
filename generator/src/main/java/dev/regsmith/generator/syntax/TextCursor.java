package dev.regsmith.generator.syntax;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML's scanner straight from a string. Its own reader copies a growing window, which
 * takes quadratic time on a long line, and counts code points where locations need string offsets.
 */
final class TextCursor extends StreamReader {
  private static final int[] NO_SNIPPET = {};

  private final String text;
  private int offset;
  private int line;
  private int column;

  TextCursor(String text) {
    super("");
    this.text = text;
  }

  @Override
  public Mark getMark() {
    return new Mark("", offset, line, column, NO_SNIPPET, 0);
  }

  @Override
  public void forward() {
    forward(1);
  }

  @Override
  public void forward(int length) {
    for (int end = Math.min(text.length(), offset + length); offset < end; offset++) {
      if (text.charAt(offset) == '\n') {
        line++;
        column = 0;
      } else {
        column++;
      }
    }
  }

  @Override
  public int peek() {
    return peek(0);
  }

  @Override
  public int peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : 0;
  }

  @Override
  public String prefix(int length) {
    return text.substring(offset, Math.min(text.length(), offset + length));
  }

  @Override
  public String prefixForward(int length) {
    String prefix = prefix(length);
    offset += prefix.length();
    column += prefix.length();
    return prefix;
  }

  @Override
  public int getColumn() {
    return column;
  }

  @Override
  public int getIndex() {
    return offset;
  }

  @Override
  public int getLine() {
    return line;
  }
}

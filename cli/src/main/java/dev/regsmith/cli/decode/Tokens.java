package dev.regsmith.cli.decode;

import dev.regsmith.cli.shell.Word;
import dev.regsmith.generator.diagnostic.Source;
import java.util.List;
import java.util.regex.Pattern;

/** Splits text into lines and words that remember their places. */
final class Tokens {
  private static final Pattern LINE = Pattern.compile("[^\\n]+");

  /** A comma or a semicolon is what a spreadsheet leaves between cells. */
  private static final Pattern WORD = Pattern.compile("[^\\s,;\"]+");

  private Tokens() {}

  /** Returns the lines that hold more than a comment, which starts at {@code #}. */
  static List<Word> lines(Source source) {
    Word all = new Word(source.text(), source.at(0, source.text().length()));
    return split(all, LINE).stream()
        .map(line -> line.text().contains("#") ? line.part(0, line.text().indexOf('#')) : line)
        .filter(line -> WORD.matcher(line.text()).find())
        .toList();
  }

  static List<Word> words(Word line) {
    return split(line, WORD);
  }

  private static List<Word> split(Word text, Pattern pattern) {
    return pattern.matcher(text.text()).results().map(m -> text.part(m.start(), m.end())).toList();
  }
}

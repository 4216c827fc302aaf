package dev.regsmith.generator.read;

import dev.regsmith.generator.diagnostic.Limit;
import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.model.CodeSet;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.generator.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Reads sets of numbers: {@code 5}, {@code 1..16}, {@code [1, 2, 5..8]}. */
final class NumberSets {
  private NumberSets() {}

  /** Reads a set whose numbers must lie in a range. */
  static CodeSet bounded(Node node, String what, long min, long max) {
    return read(node, (text, at) -> Numbers.bounded(text, at, what, min, max));
  }

  static CodeSet read(Node node, BiFunction<String, Location, Long> number) {
    CodeSet set = CodeSet.ofRuns(runs(node, number));
    if (set.isEmpty()) {
      throw new Refusal(
          Problem.BAD_NUMBER, node.at(), "a number is missing", "give one, or a range");
    }
    return set;
  }

  /** Returns the runs in the order of the file. */
  static List<CodeSet.Run> runs(Node node, BiFunction<String, Location, Long> number) {
    Limit.CODES.check(node.list().size(), node.at());
    List<CodeSet.Run> runs = new ArrayList<>();
    for (Node item : node.list()) {
      String text = item.scalar().text();
      String[] pieces = text.split(", ", -1);
      Limit.CODES.check(pieces.length, item.at());
      for (String piece : pieces) {
        int dots = piece.indexOf("..");
        long first = number.apply(dots < 0 ? piece : piece.substring(0, dots), item.at());
        long last = dots < 0 ? first : number.apply(piece.substring(dots + 2), item.at());
        if (last < first) {
          throw new Refusal(
              Problem.BAD_VALUE,
              item.at(),
              "the range " + piece + " runs backwards",
              "put the lower number first");
        }
        runs.add(new CodeSet.Run(first, last));
      }
    }
    return runs;
  }
}

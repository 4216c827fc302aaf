package dev.regsmith.generator.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One key of the spec format.
 *
 * @param help one sentence for an editor to show
 * @param section for the forms that hold maps, the keys of those maps
 * @param choices for {@link Form#CHOICE}, each spelling in lower case, the usual ones first; for
 *     other forms, words that an editor may offer
 */
public record Key(
    String name, Form form, String help, @Nullable Section section, List<String> choices) {

  /** What a key's value looks like. */
  public enum Form {
    TEXT,
    /** A whole number, or for {@code bits} a pair of them. */
    NUMBER,
    /** Numbers and ranges: {@code 1..16}, {@code [1, 2, 5]}. For bus addresses, also a map. */
    NUMBERS,
    BOOLEAN,
    CHOICE,
    QUANTITY,
    FORMULA,
    /** A list of texts; one text counts as a list. */
    TEXTS,
    /** A map with the keys of a section. */
    SECTION,
    /** A map from names to such maps. */
    NAMED,
    /** A map from names to such maps, or to one value that stands for the usual key. */
    NAMED_OR_SHORT,
    /** A list of maps with the keys of a section. A variant replaces it whole. */
    SECTIONS,
    /** A map from names to values. */
    VALUES,
    /** A map from names to lists of values. */
    LISTS,
    /** A map from codes to a text or to such a map. A variant replaces it whole. */
    CODES,
    /** A list of maps from input names to values, with {@code gives} and {@code tolerance}. */
    EXAMPLES
  }
}

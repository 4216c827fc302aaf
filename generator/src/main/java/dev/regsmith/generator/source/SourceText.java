package dev.regsmith.generator.source;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.regsmith.generator.output.OutputFolder;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns a JavaPoet type into the text of its file. */
final class SourceText {
  static final String HEADER = OutputFolder.MARK + ". Change the spec, not this file.";

  /** The packages that a register's class takes types from. No generated type has their names. */
  private static final List<String> IMPORTED =
      List.of("java.lang.", "dev.regsmith.runtime.engine.", "java.util.function.", "java.math.");

  private SourceText() {}

  static String of(String packageName, TypeSpec type) {
    return ascii(
        JavaFile.builder(packageName, type)
            .addFileComment(HEADER)
            .skipJavaLangImports(true)
            .build()
            .toString());
  }

  /**
   * Does the same for a register's class in half the time, which is most of a large map's. {@code
   * JavaFile} writes each type twice, the first time only to find its imports; here the type is
   * written once with full names, which are then shortened.
   */
  static String ofRegister(String packageName, TypeSpec type) {
    String full = type.toString();
    String own = packageName + ".";
    Set<String> imports = new TreeSet<>();
    StringBuilder body = new StringBuilder(full.length());
    int copied = 0;
    for (int i = 0; i < full.length(); i = tokenEnd(full, i)) {
      String prefix = qualifier(full, i, own);
      if (!prefix.isEmpty()) {
        body.append(full, copied, i);
        copied = i + prefix.length();
        if (!prefix.equals(own) && !prefix.equals(IMPORTED.get(0))) {
          imports.add(full.substring(i, wordEnd(full, copied)));
        }
      }
    }
    StringBuilder file = new StringBuilder(full.length() + 400);
    file.append("// ").append(HEADER).append("\npackage ").append(packageName).append(";\n\n");
    for (String name : imports) {
      file.append("import ").append(name).append(";\n");
    }
    return ascii(file.append('\n').append(body).append(full, copied, full.length()).toString());
  }

  private static String qualifier(String text, int at, String own) {
    if (text.startsWith(own, at)) {
      return own;
    }
    char first = text.charAt(at);
    for (int i = 0; (first == 'j' || first == 'd') && i < IMPORTED.size(); i++) {
      if (text.startsWith(IMPORTED.get(i), at)) {
        return IMPORTED.get(i);
      }
    }
    return "";
  }

  /** Steps over a comment, a string, a dotted name or one other character. */
  private static int tokenEnd(String text, int start) {
    char first = text.charAt(start);
    if (first == '/' && text.charAt(start + 1) == '*') {
      return text.indexOf("*/", start) + 2;
    }
    int end = start + 1;
    if (first == '"') {
      while (text.charAt(end) != '"') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return end + 1;
    }
    if (first == '.' || Character.isJavaIdentifierPart(first)) {
      return wordEnd(text, end);
    }
    return end;
  }

  private static int wordEnd(String text, int start) {
    int end = start;
    while (Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Pure ASCII compiles the same whatever encoding the user's build assumes. */
  static String ascii(String source) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = 0; i < source.length(); i++) {
      if (source.charAt(i) > '~') {
        out = out == null ? new StringBuilder() : out;
        out.append(source, copied, i)
            .append("\\u")
            .append(HexFormat.of().toHexDigits(source.charAt(i)));
        copied = i + 1;
      }
    }
    return out == null ? source : out.append(source, copied, source.length()).toString();
  }
}

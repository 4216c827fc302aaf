package dev.regsmith.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A project's folder, which a test edits between builds. */
class Folder {
  static final String GENERATED = "target/generated-sources/regsmith/";

  final Path root;

  Folder(Path root) {
    this.root = root;
  }

  Path file(String name) {
    return root.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  void edit(String name, String from, String to) throws IOException {
    String text = Files.readString(file(name));
    assertThat(text).contains(from);
    write(name, text.replace(from, to));
  }

  /** Returns when each file within some folders was last written. */
  Map<Path, FileTime> dates(String... folders) throws IOException {
    Map<Path, FileTime> dates = new TreeMap<>();
    for (String folder : folders) {
      for (Path file : filesIn(file(folder))) {
        dates.put(file, Files.getLastModifiedTime(file));
      }
    }
    assertThat(dates).isNotEmpty();
    return dates;
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}

package dev.regsmith.generator.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Specs that jars publish by name, as {@code META-INF/regsmith/NAME.yaml} in lower case. */
public final class Catalogue {
  /** The folder of a jar that holds its specs. */
  public static final String FOLDER = "META-INF/regsmith/";

  static final String SUFFIX = ".yaml";

  private final ClassLoader loader;

  /** Makes the catalogue of a class path. Of two specs with one name, the first is used. */
  public Catalogue(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns the spec of a name, in any letter case. */
  public Optional<Origin> find(String name) {
    return name.matches("[\\w.+-]+")
        ? resource(name.toLowerCase(Locale.ROOT) + SUFFIX)
        : Optional.empty();
  }

  Optional<Origin> resource(String file) {
    return Optional.ofNullable(loader.getResource(FOLDER + file))
        .map(url -> new Origin.Published(this, file, url));
  }

  /** Returns the names, sorted. */
  public List<String> names() {
    Set<String> files = new TreeSet<>();
    try {
      for (URL folder : Collections.list(loader.getResources(FOLDER))) {
        files.addAll(list(folder));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files.stream()
        .filter(file -> file.endsWith(SUFFIX) && !file.contains("/"))
        .map(file -> file.substring(0, file.length() - SUFFIX.length()))
        .toList();
  }

  private static List<String> list(URL folder) throws IOException {
    if (open(folder) instanceof JarURLConnection connection) {
      try (JarFile jar = connection.getJarFile()) {
        return jar.stream()
            .filter(entry -> entry.getName().startsWith(FOLDER))
            .map(entry -> entry.getName().substring(FOLDER.length()))
            .toList();
      }
    }
    try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
      return files.map(file -> file.getFileName().toString()).toList();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** The JDK's cache would keep a jar open, and serve it again after it has been rebuilt. */
  static URLConnection open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection;
  }
}

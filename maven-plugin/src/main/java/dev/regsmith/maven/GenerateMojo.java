package dev.regsmith.maven;

import dev.regsmith.generator.Compilation;
import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.load.Catalogue;
import dev.regsmith.generator.load.Origin;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.output.OutputFolder;
import dev.regsmith.generator.source.JavaSources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Generates drivers and simulators, and adds them to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  /** The base package. Each chip gets a package within it. By default, the project's groupId. */
  @Parameter(property = "regsmith.packageName")
  private @Nullable String packageName;

  /** Chips to take from the catalogue, by name. */
  @Parameter(property = "regsmith.chips")
  private List<String> chips = List.of();

  /** The folder that holds the project's specs. */
  @Parameter(property = "regsmith.sourceDirectory", defaultValue = "src/main/registers")
  private File sourceDirectory;

  /** The folder that receives the Java sources. */
  @Parameter(
      property = "regsmith.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/regsmith")
  private File outputDirectory;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Override
  public void execute() throws MojoFailureException {
    String base = packageName != null ? packageName : project.getGroupId().replace('-', '_');
    if (!JavaSources.isPackage(base)) {
      throw new MojoFailureException(base + " is not a Java package; set <packageName>");
    }
    try {
      Map<String, String> files = JavaSources.of(compile(), base);
      OutputFolder folder = new OutputFolder(outputDirectory.toPath());
      folder.write(files, folder.neighbours(files.keySet()));
    } catch (Refusal e) {
      throw new MojoFailureException(e.diagnostic().map(Diagnostic::render).orElse(""), e);
    } catch (IOException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    project.addCompileSourceRoot(outputDirectory.getPath());
  }

  private List<ChipMap> compile() throws IOException, MojoFailureException {
    Catalogue catalogue = new Catalogue(getClass().getClassLoader());
    List<Origin> origins = new ArrayList<>();
    for (String chip : chips) {
      origins.add(
          catalogue
              .find(chip)
              .orElseThrow(() -> new MojoFailureException("the catalogue has no chip " + chip)));
    }
    if (sourceDirectory.isDirectory()) {
      try (Stream<Path> files = Files.walk(sourceDirectory.toPath())) {
        files
            .filter(file -> file.toString().matches(".*\\.ya?ml"))
            .sorted()
            .forEach(file -> origins.add(new Origin.OnDisk(file)));
      }
    }
    List<ChipMap> maps = new ArrayList<>();
    for (Origin origin : origins) {
      Compilation compilation = Compilation.of(origin, catalogue);
      for (Diagnostic diagnostic : compilation.diagnostics()) {
        if (diagnostic.isError()) {
          getLog().error(diagnostic.render());
        } else {
          getLog().warn(diagnostic.render());
        }
      }
      compilation.map().ifPresent(maps::add);
    }
    if (maps.size() < origins.size()) {
      throw new MojoFailureException("The specs have errors.");
    }
    return maps;
  }
}

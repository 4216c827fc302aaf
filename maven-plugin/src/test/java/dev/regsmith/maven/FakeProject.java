package dev.regsmith.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

/** A project whose goals run in this JVM, set up as Maven and an IDE would do it. */
final class FakeProject extends Folder {
  static final String SPECS = "src/main/registers/";

  final MavenProject maven = new MavenProject();
  final Plugin declared = new Plugin();
  final PluginDescriptor plugin = new PluginDescriptor();
  final Set<Artifact> dependencies = new LinkedHashSet<>();
  final List<String> log = new ArrayList<>();
  final List<String> markers = new ArrayList<>();
  final List<File> refreshed = new ArrayList<>();

  FakeProject(Path root) {
    super(root);
    maven.setGroupId("acme");
    maven.setFile(file("pom.xml").toFile());
    maven.getBuild().setDirectory(file("target").toString());
    maven.getBuild().addPlugin(declared);
    declared.setArtifactId("regsmith-maven-plugin");
    plugin.setPlugin(declared);
    plugin.setVersion("1.2.0");
    plugin.setArtifacts(List.of());
    dependencies.add(artifact("regsmith-runtime", "1.2.0", null));
  }

  static Artifact artifact(String id, String version, Path file) {
    Artifact artifact =
        new DefaultArtifact(
            "dev.regsmith", id, version, "compile", "jar", null, new DefaultArtifactHandler());
    artifact.setFile(file == null ? null : file.toFile());
    return artifact;
  }

  /** Returns the spec of a chip that has a register of each name, from address 0. */
  static String spec(String chip, String... registers) {
    StringBuilder spec = new StringBuilder("format: 1\nchip: " + chip + "\nregisters:\n");
    for (int i = 0; i < registers.length; i++) {
      spec.append("  " + registers[i] + ": {address: " + i + ", fields: {F: {bits: 7:0}}}\n");
    }
    return spec.toString();
  }

  /** Writes a spec, and returns a {@code generate} execution that takes only that one. */
  GenerateMojo generateOnly(String id, String text) throws IOException {
    write(SPECS + id + ".yaml", text);
    GenerateMojo mojo = generate(id);
    mojo.includes = List.of(id + ".yaml");
    return mojo;
  }

  GenerateMojo generate(String id) {
    GenerateMojo mojo = declare(new GenerateMojo(), "generate", id);
    mojo.sourceDirectory = file(SPECS).toFile();
    mojo.outputDirectory = file(GENERATED).toFile();
    return mojo;
  }

  <M extends SpecsMojo> M declare(M mojo, String goal, String id) {
    PluginExecution execution = new PluginExecution();
    execution.setId(id);
    declared.addExecution(execution);
    MojoDescriptor descriptor = new MojoDescriptor();
    descriptor.setGoal(goal);
    descriptor.setPluginDescriptor(plugin);
    mojo.execution = new MojoExecution(descriptor, id);
    mojo.project = maven;
    mojo.buildContext = new Ide();
    mojo.setLog(new RecordingLog());
    return mojo;
  }

  /** Runs some executions as one build, and returns its log. */
  String build(SpecsMojo... executions) throws AbstractMojoExecutionException {
    log.clear();
    refreshed.clear();
    maven.setArtifacts(dependencies);
    Map<String, Object> context = new HashMap<>();
    for (SpecsMojo mojo : executions) {
      mojo.setPluginContext(context);
      mojo.execute();
    }
    return String.join("\n", log);
  }

  private final class RecordingLog extends SystemStreamLog {
    @Override
    public void info(CharSequence text) {
      log.add("info " + text);
    }

    @Override
    public void warn(CharSequence text) {
      log.add("warn " + text);
    }

    @Override
    public void error(CharSequence text) {
      log.add("error " + text);
    }
  }

  private final class Ide extends ThreadBuildContext {
    @Override
    public void addMessage(
        File file, int line, int column, String text, int severity, Throwable cause) {
      String kind = severity == SEVERITY_ERROR ? "error" : "warning";
      markers.add(file.getName() + ":" + line + ":" + column + " " + kind + " " + text);
    }

    @Override
    public void removeMessages(File file) {
      markers.removeIf(marker -> marker.startsWith(file.getName() + ":"));
    }

    @Override
    public void refresh(File file) {
      refreshed.add(file);
    }
  }
}

package dev.regsmith.maven;

import java.util.Collection;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.plugin.MojoFailureException;

/** Generated code needs a runtime at least as new as the plugin that wrote it. */
final class RuntimeDependency {
  private static final String SNIPPET =
      """
      <dependency>
        <groupId>dev.regsmith</groupId>
        <artifactId>regsmith-runtime</artifactId>
        <version>%s</version>%s
      </dependency>
      """;

  private RuntimeDependency() {}

  /** Fails unless the artifacts that the code will be compiled against hold such a runtime. */
  static void require(Collection<Artifact> artifacts, String version, boolean forTests)
      throws MojoFailureException {
    String problem = "Generated code needs the runtime to compile. Add this to <dependencies>:";
    for (Artifact artifact : artifacts) {
      if (artifact.getGroupId().equals("dev.regsmith")
          && artifact.getArtifactId().equals("regsmith-runtime")) {
        String found = artifact.getBaseVersion();
        if (new ComparableVersion(found).compareTo(new ComparableVersion(version)) >= 0) {
          return;
        }
        problem =
            "The runtime %s is too old for code from the plugin %s. Put this in <dependencies>:"
                .formatted(found, version);
      }
    }
    throw new MojoFailureException(
        problem + "\n" + SNIPPET.formatted(version, forTests ? "\n  <scope>test</scope>" : ""));
  }
}

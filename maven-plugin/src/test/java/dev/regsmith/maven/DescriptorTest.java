package dev.regsmith.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

/** Holds the plugin's metadata and its page of the manual to the goals that it has. */
class DescriptorTest {
  private static Reader metadata(String name) throws Exception {
    return Files.newBufferedReader(Path.of("target/classes/META-INF", name));
  }

  private static List<MojoDescriptor> goals() throws Exception {
    try (Reader reader = metadata("maven/plugin.xml")) {
      return new PluginDescriptorBuilder().build(reader).getMojos();
    }
  }

  @Test
  void everyGoalIsThreadSafeAndInTheManual() throws Exception {
    assertThat(goals()).isNotEmpty().allMatch(MojoDescriptor::isThreadSafe);
    for (MojoDescriptor goal : goals()) {
      String phase = goal.getPhase() == null ? "|" : "`" + goal.getPhase() + "`";
      assertThat(ManualPage.text()).contains("\n| `" + goal.getGoal() + "` | " + phase);
    }
  }

  @Test
  void everyParameterHasAPropertyAndARowThatNamesItsGoals() throws Exception {
    List<MojoDescriptor> goals = goals().stream().filter(g -> !g.getGoal().equals("help")).toList();
    Map<String, Set<String>> goalsByParameter = new TreeMap<>();
    for (MojoDescriptor goal : goals) {
      for (Parameter parameter : goal.getParameters()) {
        String name = parameter.getName();
        if (parameter.isEditable()) {
          assertThat(parameter.getDescription()).as(name).isNotBlank();
          assertThat(parameter.getExpression()).isEqualTo("${regsmith." + name + "}");
          goalsByParameter
              .computeIfAbsent(name, n -> new TreeSet<>())
              .add("`" + goal.getGoal() + "`");
        }
      }
    }
    assertThat(goalsByParameter).containsKey("packageName");
    for (var parameter : goalsByParameter.entrySet()) {
      String start = "| `" + parameter.getKey() + "` | ";
      List<String> rows = ManualPage.text().lines().filter(row -> row.startsWith(start)).toList();
      assertThat(rows).as(start).hasSize(1);
      assertThat(rows.get(0).split(" \\| ")[1].split(", "))
          .containsExactlyInAnyOrderElementsOf(
              parameter.getValue().size() == goals.size() ? Set.of("all") : parameter.getValue());
    }
  }

  @Test
  void m2eRunsTheGoalsThatAnEditorNeedsAndIgnoresTheRest() throws Exception {
    Map<String, String> actions = new TreeMap<>();
    try (Reader reader = metadata("m2e/lifecycle-mapping-metadata.xml")) {
      for (Xpp3Dom rule : Xpp3DomBuilder.build(reader).getChild("pluginExecutions").getChildren()) {
        for (Xpp3Dom goal :
            rule.getChild("pluginExecutionFilter").getChild("goals").getChildren()) {
          actions.put(goal.getValue(), rule.getChild("action").getChild(0).getName());
        }
      }
    }
    assertThat(actions)
        .containsKeys(goals().stream().map(MojoDescriptor::getGoal).toArray(String[]::new))
        .containsEntry("generate", "execute")
        .containsEntry("generate-test", "execute")
        .containsEntry("docs", "ignore");
  }

  @Test
  void everySnippetOfTheManualIsInAnInvokedProject() throws Exception {
    StringBuilder poms = new StringBuilder();
    for (Path file : Folder.filesIn(Path.of("src/it"))) {
      if (file.endsWith("pom.xml")) {
        poms.append(ManualPage.fill(Files.readString(file)));
      }
    }
    assertThat(poms).contains(ManualPage.snippets());
  }
}

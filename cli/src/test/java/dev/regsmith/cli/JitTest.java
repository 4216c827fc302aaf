package dev.regsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class JitTest {
  @Test
  void onlyALargeGenerationOnFewCoresIsTuned(@TempDir Path folder) throws Exception {
    String half = Files.write(folder.resolve("half.yaml"), new byte[50_000]).toString();

    assertThat(Jit.helps(List.of("generate", half, half), 2)).isTrue();
    assertThat(Jit.helps(List.of("generate", half, half), 4)).isFalse();
    assertThat(Jit.helps(List.of("generate", half, "mp3372", "\0"), 2)).isFalse();
    assertThat(Jit.helps(List.of("check", half, half), 2)).isFalse();
    assertThat(Jit.helps(List.of(), 2)).isFalse();
  }

  @Test
  @EnabledIfSystemProperty(named = "java.vm.name", matches = ".*Server VM")
  void hotSpotTakesTheDirective() throws Exception {
    assertThat(jcmd("compilerDirectivesPrint")).doesNotContain("Exclude:true");
    try {
      Jit.stopOptimising();
      assertThat(jcmd("compilerDirectivesPrint")).contains("Exclude:true");
    } finally {
      jcmd("compilerDirectivesClear");
    }
  }

  private static String jcmd(String command) throws Exception {
    ObjectName name = new ObjectName("com.sun.management:type=DiagnosticCommand");
    return (String) ManagementFactory.getPlatformMBeanServer().invoke(name, command, null, null);
  }
}

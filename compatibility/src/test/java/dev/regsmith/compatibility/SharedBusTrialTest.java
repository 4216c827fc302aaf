package dev.regsmith.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drivers' test of a shared bus can fail: it finds the faults that release 1.1.0 has. */
class SharedBusTrialTest {
  private static final String SOURCE =
      "drivers/src/test/java/dev/regsmith/drivers/SharedBusTrial.java";

  @Test
  void itFailsOnTheReleaseThatHasTheFaultsAndPassesToday(@TempDir Path folder) throws Exception {
    Build release =
        Build.releases().stream().filter(r -> r.version().equals("1.1.0")).findAny().orElseThrow();
    Drivers.compile(
        Build.TODAY.root().resolve(SOURCE), folder, release.jar("runtime"), release.jar("drivers"));

    assertThat(problems(release, folder)).isNotEmpty();
    assertThat(problems(Build.TODAY, folder)).isEmpty();
  }

  private static List<?> problems(Build build, Path classes) throws Exception {
    URL[] path = {
      classes.toUri().toURL(),
      build.jar("runtime").toUri().toURL(),
      build.jar("drivers").toUri().toURL()
    };
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> trial = loader.loadClass("dev.regsmith.drivers.SharedBusTrial");
      return (List<?>) ((Callable<?>) trial.getConstructor(long.class).newInstance(1)).call();
    }
  }
}

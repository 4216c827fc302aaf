package dev.regsmith.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.runtime.I2cBus;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that were written against a release's {@code regsmith-drivers} keep working. */
class ReadyMadeDriversTest {
  private static final String RELEASES = "dev.regsmith.compatibility.Build#releasesWithDrivers";

  @ParameterizedTest(name = "release {0}")
  @MethodSource(RELEASES)
  void theyKeepTheirApi(Build release) {
    assertThat(ApiBreaks.between(release.jar("drivers"), Build.TODAY.jar("drivers"), name -> true))
        .isEmpty();
  }

  @ParameterizedTest(name = "release {0}")
  @MethodSource(RELEASES)
  void aCompiledProgramRunsOnTodaysRuntimeWithEitherJar(Build release, @TempDir Path classes)
      throws Exception {
    Drivers.compile(
        Path.of("src/test/catalogue-programs"),
        classes,
        release.jar("runtime"),
        release.jar("drivers"));
    for (Build drivers : List.of(release, Build.TODAY)) {
      URL[] path = {classes.toUri().toURL(), drivers.jar("drivers").toUri().toURL()};
      try (URLClassLoader loader = new URLClassLoader(path, I2cBus.class.getClassLoader())) {
        var program =
            (Callable<?>) loader.loadClass("WeatherStation").getConstructor().newInstance();
        assertThat(program.call())
            .as("drivers of %s", drivers)
            .isEqualTo(List.of(21L, 500L, 0xA5L));
      }
    }
  }
}

package dev.regsmith.generator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String[] FRONT = {
    "..syntax..", "..grammar..", "..load..", "..read..", "..check.."
  };
  private static final String[] EMITTERS = {
    "..prose..", "..describe..", "..source..", "..header..", "..manual..", "..json..", "..diff.."
  };

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.regsmith");

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.regsmith.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void emittersSeeOnlyTheModel() {
    noClasses()
        .that()
        .resideInAnyPackage(EMITTERS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(FRONT)
        .check(CLASSES);
  }

  @Test
  void theFrontKnowsNoEmitter() {
    noClasses()
        .that()
        .resideInAnyPackage(FRONT)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(EMITTERS)
        .check(CLASSES);
  }

  @Test
  void theModelKnowsNeitherEnd() {
    noClasses()
        .that()
        .resideInAnyPackage("..generator.model..", "..formula..", "..diagnostic..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(FRONT, EMITTERS).flatMap(Arrays::stream).toArray(String[]::new))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.yaml.., ..generator.syntax..",
    "com.palantir.javapoet.., ..generator.source..",
    "..runtime.map.., dev.regsmith.runtime.."
  })
  void aLibraryStaysInItsPackage(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }
}

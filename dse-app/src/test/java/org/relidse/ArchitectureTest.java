package org.relidse;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
          .importPackages("org.relidse");

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "org.relidse." + name).toArray(String[]::new);
  }

  @Test
  void modulesDependInOneDirection() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy(
            packages("model", "lifetime", "evaluation", "front", "format", "faulttree", "coding"))
        .layer("decoding")
        .definedBy(packages("decoding", "variation"))
        .layer("evaluators")
        .definedBy(
            packages(
                "structure",
                "reliability",
                "scoring",
                "circuit",
                "dataflow",
                "degradation",
                "diagnosis"))
        .layer("runtime")
        .definedBy(packages("control", "healing", "slots"))
        .layer("app")
        .definedBy(
            "org.relidse",
            "org.relidse.search",
            "org.relidse.run",
            "org.relidse.checkpoint",
            "org.relidse.campaign",
            "org.relidse.islands",
            "org.relidse.report",
            "org.relidse.export",
            "org.relidse.configuration",
            "org.relidse.gui",
            "org.relidse.improvement")
        .layer("command line")
        .definedBy(packages("cli"))
        .whereLayer("command line")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("app")
        .mayOnlyBeAccessedByLayers("command line")
        .whereLayer("decoding")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("runtime")
        .mayOnlyBeAccessedByLayers("app", "command line")
        .whereLayer("evaluators")
        .mayOnlyBeAccessedByLayers("runtime", "app", "command line")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "org.sat4j..,decoding",
    "com.github.javabdd..,structure",
    "org.opt4j..,search configuration gui",
    "org.jfree..,export gui",
    "javax.swing..,gui",
    "picocli..,cli",
    "com.fasterxml..,format"
  })
  void eachLibraryStaysInItsPackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(owner.split(" ")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }
}

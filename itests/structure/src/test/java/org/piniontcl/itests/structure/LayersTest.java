package org.piniontcl.itests.structure;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the structure that docs/architecture.md describes. */
class LayersTest {
  private static final int MAX_FILES_IN_A_PACKAGE = 25;

  /** The packages of the engine, from the top. Each may use only those after it. */
  private static final List<String> ENGINE_LAYERS =
      List.of(
          "",
          ".catalog",
          ".bytecode",
          ".direct",
          ".tiering",
          ".call",
          ".error",
          ".trampoline",
          ".frame",
          ".namespace",
          ".variable",
          ".access");

  private static final JavaClasses PINION =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.piniontcl");

  @Test
  void eachLayerOfTheEngineUsesOnlyThoseBelowIt() {
    List<String> layers = ENGINE_LAYERS.stream().map("org.piniontcl.engine"::concat).toList();
    for (int i = 1; i < layers.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers.subList(0, i).toArray(String[]::new))
          .check(PINION);
    }
  }

  /** The API's static factories make internal forms, which implement the API's interfaces. */
  @Test
  void packagesFormNoCircleOutsideTheApiBundle() {
    slices()
        .matching("org.piniontcl.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("org.piniontcl.api.."), alwaysTrue())
        .check(PINION);
  }

  @Test
  void theApiUsesNothingOfPinionButTheParser() {
    noClasses()
        .that()
        .resideInAnyPackage("org.piniontcl.api..", "org.piniontcl.parser..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.piniontcl..")
                .and(resideInAPackage("org.piniontcl.api..").negate())
                .and(resideInAPackage("org.piniontcl.parser..").negate()))
        .check(PINION);
  }

  @Test
  void onlyTheEngineAndTheJitKnowHowCodeRuns() {
    String[] machinery = {
      "org.piniontcl.compiler..", "org.piniontcl.engine..", "org.piniontcl.jit.."
    };
    noClasses()
        .that()
        .resideOutsideOfPackages(machinery)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(machinery)
        .check(PINION);
  }

  @Test
  void noInternalPackageIsCrowded() throws IOException {
    Path bundles = Path.of(System.getProperty("pinion.root"), "bundles");
    Map<Path, Long> counts;
    try (Stream<Path> files = Files.walk(bundles)) {
      counts =
          files
              .map(bundles::relativize)
              .filter(file -> file.toString().endsWith(".java"))
              .filter(file -> file.subpath(1, 3).equals(Path.of("src", "main")))
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
    }
    counts
        .keySet()
        .removeIf(
            folder -> folder.endsWith("piniontcl/api") || folder.endsWith("piniontcl/parser"));
    counts.values().removeIf(count -> count <= MAX_FILES_IN_A_PACKAGE);
    assertEquals(Map.of(), counts);
  }
}

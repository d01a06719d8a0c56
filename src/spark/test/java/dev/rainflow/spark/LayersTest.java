package dev.rainflow.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rainflow.io.Block;
import dev.rainflow.io.Recording;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md for this module, which the command's tests cannot see. */
class LayersTest {
  private static final JavaClasses SPARK =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("dev.rainflow.spark");

  @Test
  void itCountsReadsAndStoresThroughTheApi() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "dev.rainflow.internal..",
                    "dev.rainflow.io.internal..",
                    "dev.rainflow.archive.internal..",
                    "org.sqlite..")
                .and(
                    resideOutsideOfPackages(
                        "..internal.message", "..internal.unit", "..internal.option")))
        .check(SPARK);
  }

  @Test
  void itPushesRowsAndPosesAsNoRecording() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Recording.class, Block.class)
        .check(SPARK);
  }

  @Test
  void onlyTheJobKnowsFlags() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Job\\w+|Submit)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.option", "picocli..")
        .check(SPARK);
  }
}

package org.pascaline;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.method.Release;

/** The layout of docs/architecture.md. */
class ArchitectureTest {
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("metrology"),
          List.of("formats", "instruments"),
          List.of("method"),
          List.of("methods", "budget", "certificate"),
          List.of("validation"),
          List.of("lab"),
          List.of("ui", "api", "cli"));
  private static final int PLAIN_LAYERS = 5;
  private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

  private static String[] packages(List<List<String>> layers) {
    return layers.stream()
        .flatMap(List::stream)
        .map(name -> "org.pascaline." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void aLayerUsesOnlyTheLayersAboveIt() {
    for (int i = 0; i < LAYERS.size(); i++) {
      for (String name : LAYERS.get(i)) {
        List<List<String>> forbidden = new ArrayList<>(LAYERS.subList(i + 1, LAYERS.size()));
        forbidden.add(LAYERS.get(i).stream().filter(other -> !other.equals(name)).toList());
        noClasses()
            .that()
            .resideInAPackage("org.pascaline." + name + "..")
            .should()
            .dependOnClassesThat(resideInAnyPackage(packages(forbidden)))
            .check(PRODUCT);
      }
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.pascaline.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theFirstLayersArePlainJava() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, PLAIN_LAYERS)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "com.vaadin..")
        .check(PRODUCT);
  }

  @Test
  void noRigKnowsAnotherButAsTheReferenceOfAGauge() {
    slices()
        .matching("org.pascaline.methods.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAnyPackage("org.pascaline.methods.gauge"),
            resideInAnyPackage(
                "org.pascaline.methods.crossfloat", "org.pascaline.methods.manometer"))
        .check(PRODUCT);
  }

  @Test
  void onlyTheListOfMethodsKnowsARig() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.pascaline.methods..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.pascaline.methods.*..")
        .check(PRODUCT);
  }

  @Test
  void theDoorsReachRecordsOnlyThroughServicesThatCheckPermissions() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(LAYERS.size() - 1, LAYERS.size())))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "jakarta.persistence..",
                    "org.hibernate..",
                    "io.quarkus.hibernate..",
                    "..lab.storage..")
                .or(type(RunTransitions.class)))
        .check(PRODUCT);
  }

  @Test
  void evaluationKnowsNoClock() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.pascaline.metrology..", "org.pascaline.formats..", "org.pascaline.method")
        .should()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(Math.class, "random")
        .check(PRODUCT);
  }

  @Test
  void theReleaseHasTheVersionOfTheBuild() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .containsPattern(
            "<artifactId>pascaline</artifactId>\\s*<version>"
                + Pattern.quote(Release.VERSION)
                + "<");
  }
}

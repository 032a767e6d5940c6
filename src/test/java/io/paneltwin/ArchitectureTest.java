package io.paneltwin;

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dependencies point one way, as docs/contribute/architecture.md draws them. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.paneltwin");

  @ParameterizedTest
  @CsvSource({
    "raster, ''",
    "settings, raster",
    "text, raster",
    "screentext, raster",
    "flash, raster",
    "device, raster",
    "runtime, raster screentext flash device",
    "pages, raster screentext text flash device runtime",
    "controls, raster text flash runtime pages.scene",
    "project, raster text flash device pages.format controls.format",
    "protocol, raster screentext settings text flash device runtime pages controls project",
    "doctor, device protocol",
    "demo, raster flash runtime project",
    "capture, settings text device runtime protocol",
    "replay, capture raster screentext settings text flash device runtime project protocol",
    "identify, capture raster device runtime controls.format protocol",
    "rescue, capture raster settings text flash device runtime pages.format controls.format project protocol replay identify",
    "remote, capture raster screentext settings text flash device runtime pages.format controls.format project protocol",
    "editor, raster text flash runtime pages.format controls.format project protocol remote",
    "app, editor capture raster screentext settings text flash device runtime pages.format controls.format project protocol demo remote doctor"
  })
  void aPackageUsesOnlyWhatLiesBelowIt(String name, String below) {
    Stream<String> ours =
        Stream.of((name + " " + below).trim().split(" ", -1))
            .map(each -> "io.paneltwin." + each + "..");
    String[] allowed =
        Stream.concat(ours, Stream.of("java..", "javax..", "com..", "org..", "sun.misc", ""))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("io.paneltwin." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(CODE);
  }

  @Test
  void aPublicTypeIsEitherPromisedOrMarkedInternal() throws IOException {
    List<String> unmarked =
        CODE.stream()
            .filter(type -> type.isTopLevelClass() && type.getModifiers().contains(PUBLIC))
            .filter(type -> !isInternal(type))
            .map(JavaClass::getName)
            .toList();
    assertThat(unmarked)
        .as("public types without @API(status = INTERNAL)")
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-types.txt")));
  }

  private static boolean isInternal(JavaClass type) {
    return type.tryGetAnnotationOfType(API.class)
        .filter(mark -> mark.status() == API.Status.INTERNAL)
        .isPresent();
  }

  @Test
  void onlyAFewClassesReachMemoryWithoutTheJvmsChecks() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Words")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("sun.misc")
        .check(CODE);
    classes()
        .that()
        .haveFullyQualifiedName("io.paneltwin.raster.Words")
        .should()
        .onlyHaveDependentClassesThat()
        .haveNameMatching(".*raster\\.(Words|Spans|Stencil|Edges|Lines|Circles)")
        .check(CODE);
  }

  @Test
  void onlyTheApplicationKnowsLinuxAndTheDialects() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli..", "..app..", "..doctor..", "..device.linux..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..device.linux..", "com.sun.jna..", "com.pi4j..")
        .check(CODE);
    for (String dialect :
        List.of(
            "..protocol.dwin..", "..protocol.topway..", "..protocol.c3..", "..protocol.dgus..")) {
      noClasses()
          .that()
          .resideOutsideOfPackages("..app..", dialect)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(dialect)
          .check(CODE);
    }
  }
}

package io.paneltwin.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports through the launchers and the shaded jar, which holds only part of each library. */
@Timeout(300)
class LauncherIT {
  private static final Path SAMPLES =
      Path.of("src/test/resources/io/paneltwin/project").toAbsolutePath();
  private static final String LAUNCHER = Path.of("paneltwin").toAbsolutePath().toString();
  private static final String[] ON_DEMAND = {
    "com.twelvemonkeys.", "org.apache.commons.compress.", "org.apache.commons.io.",
    "org.apache.commons.lang3.", "org.apache.commons.codec.", "org.tukaani."
  };

  @TempDir Path folder;

  @BeforeEach
  void needsAShell() {
    Needs.linux();
  }

  /** Runs a script with the samples in $1 and a launcher in $2, and returns all that it printed. */
  private String shell(String launcher, String script) throws IOException, InterruptedException {
    // From a file, so that this JVM's own locale cannot spoil a name.
    Files.writeString(folder.resolve("script"), script);
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-e", "script", SAMPLES.toString(), launcher)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*"));
    builder
        .environment()
        .put("PANELTWIN_JAR", Path.of("target/paneltwin.jar").toAbsolutePath().toString());
    builder.environment().put("JDK", System.getProperty("java.home"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private String classesLoadedBy(String script) throws IOException, InterruptedException {
    return shell(LAUNCHER, "export PANELTWIN_JAVA_OPTS=-Xlog:class+load\n" + script);
  }

  @Test
  void anOrdinaryStartAndImportLoadNoOptionalLibrary() throws Exception {
    String classes =
        classesLoadedBy(
            """
            mkdir photos
            cp "$1/pictures/exif6.jpg" photos/0.jpg
            cp "$1/pictures/expected.png" photos/1.png
            "$2" import photos --store flash
            "$2" import "$1/archives/deep.zip" --store flash --add
            "$2" replay - --store flash --png shot.png </dev/null
            "$2" warm-up
            """);
    assertThat(classes).contains("PictureDecoder", "ZipArchive", "LiveModule");
    assertThat(classes.lines().filter(line -> List.of(ON_DEMAND).stream().anyMatch(line::contains)))
        .isEmpty();
  }

  @Test
  void aStartWithAnUnchangedSevenZipLoadsNone() throws Exception {
    String replay = "\"$2\" replay - --store flash --project \"$1/archives/deep.7z\" </dev/null";
    assertThat(classesLoadedBy(replay)).contains("org.tukaani.", "4 loaded");
    assertThat(classesLoadedBy(replay)).doesNotContain(ON_DEMAND);
  }

  @Test
  void theJarHasWhatTheUnusualFilesNeed() throws Exception {
    String output =
        shell(
            LAUNCHER,
            """
            mkdir print
            cp "$1/pictures/cmyk.jpg" print/0.jpg
            cp "$1/pictures/ycck.jpg" print/1.jpg
            "$2" import print --store flash
            for name in deflate64.zip umlaut-windows.zip deep.bzip2.zip deep.tar.gz deep.tar.xz; do
              "$2" import "$1/archives/$name" --store flash
            done
            """);
    assertThat(output.lines().filter(line -> line.matches("imported .* 0 skipped"))).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({
    "paneltwin, LANG=xx_XX.UTF-8",
    "paneltwin, LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8",
    "deploy/deb/paneltwin, LC_CTYPE=UTF-8",
    "deploy/deb/paneltwin, LANG=xx_XX"
  })
  void aLocaleThatIsNotInstalledSpoilsNoName(String launcher, String locale) throws Exception {
    String script =
        """
        # The package's launcher names an options file that only an installation has.
        mkdir bin 项目
        printf '#!/bin/sh\\nshift\\nexec "$JDK/bin/java" "$@"\\n' >bin/java
        chmod +x bin/java
        cp "$1/pictures/expected.png" 项目/0图.png
        case $2 in
          */deb/*) env PATH="$PWD/bin:$PATH" LOCALE sh "$2" import 项目 --store flash ;;
          *) env LOCALE "$2" import 项目 --store flash ;;
        esac
        """;
    assertThat(
            shell(Path.of(launcher).toAbsolutePath().toString(), script.replace("LOCALE", locale)))
        .contains("loaded  0图.png: picture 0", "imported 项目");
  }
}

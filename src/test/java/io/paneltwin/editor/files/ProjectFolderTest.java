package io.paneltwin.editor.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is written outside the folder, half, or over another's change. */
class ProjectFolderTest {
  private static final byte[] OLD = {1};
  private static final byte[] NEW = {2};

  @TempDir Path outer;

  private ProjectFolder folder() throws IOException {
    return new ProjectFolder(Files.createDirectories(outer.resolve("project")));
  }

  @Test
  void oneChangedFileStopsTheWholeStepAndLeavesNoDraft() throws IOException {
    ProjectFolder folder = folder();
    Files.writeString(folder.path().resolve("b"), "theirs");
    assertThatThrownBy(
            () -> folder.apply(List.of(new Change("a", null, NEW), new Change("b", OLD, NEW))))
        .isInstanceOf(ConflictException.class);
    assertThat(folder.path().toFile().list()).containsExactly("b");
    assertThat(folder.path().resolve("b")).hasContent("theirs");
  }

  @Test
  void aSaveReplacesTheFileWholeAndKeepsItsPermissions() throws IOException {
    Needs.linux();
    ProjectFolder folder = folder();
    Path file = Files.write(folder.path().resolve("a"), OLD);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    try (InputStream reader = Files.newInputStream(file)) {
      folder.apply(List.of(new Change("a", OLD, NEW)));
      assertThat(reader).hasBinaryContent(OLD);
    }
    assertThat(file).hasBinaryContent(NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../secret", "file-link", "folder-link/secret", "folder-link/new/file"})
  void noNameOrLinkLeadsOut(String name) throws IOException {
    Needs.linux();
    ProjectFolder folder = folder();
    Path secret = Files.write(outer.resolve("secret"), OLD);
    Files.createSymbolicLink(folder.path().resolve("file-link"), secret);
    Files.createSymbolicLink(folder.path().resolve("folder-link"), outer);
    assertThatThrownBy(() -> folder.apply(List.of(new Change(name, OLD, NEW))))
        .hasMessageEndingWith("it leads out of the project's folder");
    assertThat(secret).hasBinaryContent(OLD);
    assertThat(outer.toFile().list()).containsExactlyInAnyOrder("secret", "project");
  }

  @Test
  void anAddedFileReplacesNoOtherInAnyLetterCase() throws IOException {
    ProjectFolder folder = folder();
    Files.write(folder.path().resolve("Logo.PNG"), OLD);
    assertThat(folder.add("logo.png", NEW)).isEqualTo("logo-2.png");
    assertThat(folder.add("logo.png", NEW)).isEqualTo("logo-2.png");
    assertThat(folder.path().resolve("Logo.PNG")).hasBinaryContent(OLD);
  }
}

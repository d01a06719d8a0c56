package dev.rainflow.internal.ffi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryCopyTest {
  @TempDir Path temp;

  @Test
  void onlyTheCopiesOfEarlierRunsAreDeleted() throws IOException {
    Path own = copy("rainflow-native-1");
    Path starting = copy("rainflow-native-2");
    Path leftover = aged(copy("rainflow-native-3"));
    Path unrelated = aged(copy("rainflow-build"));
    Files.createSymbolicLink(temp.resolve("rainflow-native-4"), unrelated);
    Path notes = Files.createFile(copy("rainflow-native-5").resolve("notes"));
    aged(notes.getParent());

    LibraryCopy.deleteLeftoversBeside(own);

    assertThat(leftover).doesNotExist();
    assertThat(starting).isNotEmptyDirectory();
    assertThat(unrelated).isNotEmptyDirectory();
    assertThat(notes).exists();
  }

  @Test
  void eachFolderIsNewAndClosedToOtherUsers() throws IOException {
    Path folder = LibraryCopy.createPrivateFolder(temp);
    assertThat(folder).isNotEqualTo(LibraryCopy.createPrivateFolder(temp));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
        .isEqualTo("rwx------");
  }

  private Path copy(String name) throws IOException {
    Path folder = Files.createDirectory(temp.resolve(name));
    Files.createFile(folder.resolve(LibraryCopy.FILE_NAME));
    return folder;
  }

  private static Path aged(Path folder) throws IOException {
    return Files.setLastModifiedTime(folder, FileTime.fromMillis(0));
  }
}

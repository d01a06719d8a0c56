package dev.rainflow.embedding;

import static dev.rainflow.embedding.probes.FirstUse.LOAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.embedding.probes.FirstUse;
import dev.rainflow.testing.ChildJvm;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders that will not take the library. Modes do not stop root, so these are real mounts, in a
 * namespace that only the child sees.
 */
class UnpackingTest extends ChildJvmCase {
  private static final String ADVICE = "set -Drainflow.tmpdir to a folder that is writable";

  @ParameterizedTest
  @ValueSource(strings = {"ro", "noexec"})
  void aBadTempFolderFallsBackToTheHomeFolder(String option) throws Exception {
    mounting("mount -t tmpfs -o " + option + " none temp");
    assertThat(plainJvm().run(FirstUse.class, "count").quietLines()).containsExactly(LOAD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ro", "noexec"})
  void twoBadFoldersNameTheSettingEveryTimeAndItHelps(String option) throws Exception {
    mounting(
        "mount -t tmpfs -o %1$s none temp && mount -t tmpfs -o %1$s none home".formatted(option));
    Path good = Files.createDirectory(folder.resolve("good"));
    List<String> lines =
        plainJvm()
            .run(FirstUse.class, "count", "count", "set=rainflow.tmpdir=" + good, "count")
            .quietLines();
    assertThat(lines).hasSize(3).endsWith(LOAD);
    assertThat(lines.subList(0, 2))
        .allSatisfy(
            line -> assertThat(line).contains(jvm.temp() + " (", jvm.home() + " (", ADVICE));
    assertThat(good).isEmptyDirectory();
  }

  @Test
  void aFullDiskIsToldAndNotHeldAgainstLaterUse() throws Exception {
    mounting("mount -t tmpfs -o size=4m none temp && head -c 4190000 /dev/zero >temp/filler");
    List<String> lines =
        plainJvm()
            .variable("LC_ALL", "C.UTF-8")
            .options("-Drainflow.tmpdir=" + jvm.temp())
            .run(FirstUse.class, "count", "delete=temp/filler", "count")
            .quietLines();
    assertThat(lines).hasSize(2).endsWith(LOAD);
    assertThat(lines.getFirst()).contains("No space left", ADVICE);
  }

  @Test
  void aTempFolderThatIsAFileFallsBackToo() throws Exception {
    String file = "set=java.io.tmpdir=" + Files.createFile(folder.resolve("file"));
    assertThat(plainJvm().run(FirstUse.class, file, "count").quietLines()).containsExactly(LOAD);
  }

  @Test
  void aNamedFolderIsTheOnlyOneTried() throws Exception {
    plainJvm().options("-Drainflow.tmpdir=" + folder.resolve("absent"));
    assertThat(jvm.run(FirstUse.class, "count", "count").quietLines())
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).contains("absent (", ADVICE));
  }

  @Test
  void aPendingInterruptNeitherStopsTheFirstUseNorIsLost() throws Exception {
    assertThat(plainJvm().run(FirstUse.class, "interrupt", "count", "flag", "count").quietLines())
        .containsExactly(LOAD, "interrupted: true", LOAD);
  }

  /** Has the child start after these mounts, and fail if it leaves a folder in them. */
  private void mounting(String mounts) throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("unshare", "--mount"));
    if (!System.getProperty("user.name").equals("root")) {
      command.add("--map-root-user");
    }
    command.addAll(List.of("sh", "-c"));
    List<String> trial = new ArrayList<>(command);
    trial.add(mounts);
    try {
      ChildJvm.Result tried = ChildJvm.execute(new ProcessBuilder(trial), folder);
      if (tried.status() != 0) {
        Shared.skip("this user may not mount in a private namespace: " + tried.err());
      }
    } catch (IOException e) {
      Shared.skip("unshare cannot be run: " + e.getMessage());
    }
    command.addAll(List.of(mounts + " && \"$@\" && find temp home -mindepth 1 -type d >&2", "sh"));
    jvm.within(command);
  }
}

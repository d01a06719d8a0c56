package dev.rainflow.embedding;

import static dev.rainflow.embedding.probes.FirstUse.LOAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.Rainflow;
import dev.rainflow.embedding.probes.Application;
import dev.rainflow.embedding.probes.FirstUse;
import dev.rainflow.embedding.probes.Server;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What -Drainflow.library may name. */
class GivenLibraryTest extends ChildJvmCase {
  private static final String NAME = System.mapLibraryName("rfc");
  private static final int VERSION = rfc_h.RFC_ABI_VERSION();

  @Test
  void aGoodOneLoadsByARelativePathWithNoFolderToUnpackIn() throws Exception {
    plainJvm().options("-Drainflow.library=" + good().getFileName(), "-Drainflow.tmpdir=absent");
    assertThat(jvm.run(FirstUse.class, "count").quietLines()).containsExactly(LOAD);
  }

  @Test
  void oneFileServesSeveralClassLoaders() throws Exception {
    Jar application = new Jar().core().without(NAME).with(Application.class).with(FirstUse.class);
    jvm.options(ChildJvm.NATIVE_ACCESS, "-Drainflow.library=" + good())
        .classPath(write(new Jar().with(Server.class), "server.jar"));
    assertThat(jvm.run(Server.class, write(application, "application.jar").toString()).quietLines())
        .isEqualTo(TWO_DEPLOYMENTS);
  }

  @Test
  void aMissingOneIsNamedUntilTheSettingIsMended() throws Exception {
    String refusal =
        "Rainflow's native library cannot be loaded: -Drainflow.library names absent.so:"
            + " there is no such file";
    plainJvm().options("-Drainflow.library=absent.so");
    assertThat(
            jvm.run(FirstUse.class, "count", "count", "set=rainflow.library=" + good(), "count")
                .quietLines())
        .containsExactly(refusal, refusal, LOAD);
  }

  /** The JVM may warn of such a file itself. */
  @Test
  void aFileThatIsNoLibraryIsRefused() throws Exception {
    Path text = Files.writeString(folder.resolve(NAME), "no library\n".repeat(99));
    ChildJvm.Result result =
        plainJvm().options("-Drainflow.library=" + text).run(FirstUse.class, "count", "count");
    assertThat(result.status()).isZero();
    assertThat(result.out().lines())
        .filteredOn(line -> line.contains("cannot be loaded: -Drainflow.library names " + text))
        .hasSize(2);
  }

  @Test
  void aForeignLibraryIsRefused() throws Exception {
    assertRefused("int other(void) { return 1; }", "is not Rainflow's library");
  }

  @Test
  void anotherInterfaceVersionIsRefused() throws Exception {
    assertRefused(
        versionFunctions(VERSION + 1),
        "has interface version " + (VERSION + 1) + ", and this jar needs " + VERSION);
  }

  @Test
  void anotherReleaseIsRefused() throws Exception {
    assertRefused(
        "int rfc_version(void) { return 990203; }", "is of release 99.2.3, and this jar of");
  }

  @Test
  void aBuildWithOtherStructsIsRefused() throws Exception {
    assertRefused(
        versionFunctions(VERSION) + "long long rfc_layout(const char *name) { return 24; }",
        "is of another build, whose rfc_point has another size");
  }

  /** A good library must not follow a bad one, since the symbols of the two would mix. */
  private void assertRefused(String source, String reason) throws Exception {
    Files.writeString(folder.resolve("bad.c"), source);
    String compiler = System.getenv().getOrDefault("CC", "cc");
    ProcessBuilder compile = new ProcessBuilder(compiler, "-shared", "-fPIC", "-obad.so", "bad.c");
    ChildJvm.Result compiled = ChildJvm.execute(compile, folder);
    assertThat(compiled.status()).as("%s", compiled).isZero();
    List<String> lines =
        plainJvm()
            .options("-Drainflow.library=bad.so")
            .run(FirstUse.class, "count", "set=rainflow.library=" + good(), "count")
            .quietLines();
    assertThat(lines)
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).contains("bad.so " + reason, "-Drainflow.library"));
  }

  private static String versionFunctions(int version) {
    return "int rfc_version(void) { return %s; } int rfc_abi_version(void) { return %s; }"
        .formatted(rfc_h.RFC_VERSION(), version);
  }

  private Path good() throws IOException {
    Path built = ChildJvm.sourceOf(Rainflow.class).resolveSibling("native").resolve(NAME);
    return Files.copy(built, folder.resolve("good-" + NAME));
  }
}

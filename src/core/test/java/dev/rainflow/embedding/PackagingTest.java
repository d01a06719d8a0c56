package dev.rainflow.embedding;

import static dev.rainflow.embedding.probes.FirstUse.LOAD;
import static dev.rainflow.testing.ChildJvm.NATIVE_ACCESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.embedding.probes.Application;
import dev.rainflow.embedding.probes.FirstUse;
import dev.rainflow.embedding.probes.NestedLauncher;
import dev.rainflow.embedding.probes.Server;
import dev.rainflow.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The core counts, and prints nothing, however an application is put together. */
class PackagingTest extends ChildJvmCase {
  private static final String MODULE_ACCESS = "--enable-native-access=dev.rainflow";

  @Test
  void onTheClassPath() throws Exception {
    jvm.options(NATIVE_ACCESS).classPath(core(), probe());
    assertThat(jvm.run(FirstUse.class, "count").quietLines()).containsExactly(LOAD);
  }

  @Test
  void onTheModulePath() throws Exception {
    onModulePath().options(MODULE_ACCESS);
    assertThat(jvm.run(FirstUse.class, "count").quietLines()).containsExactly(LOAD);
  }

  @Test
  void inAFatJarWhoseManifestGrantsAccess() throws Exception {
    Jar fat = new Jar().core().with(FirstUse.class).runnable(FirstUse.class.getName());
    assertThat(runJar(fat)).containsExactly(LOAD);
  }

  @Test
  void inAFatJarUnderAnotherPackageName() throws Exception {
    Jar fat = new Jar().core().with(FirstUse.class).relocatedToAppShadowed();
    assertThat(runJar(fat.runnable(Jar.relocated(FirstUse.class.getName())))).containsExactly(LOAD);
  }

  @Test
  void inAJarInsideAJar() throws Exception {
    Path inner = write(new Jar().core().with(FirstUse.class), "inner.jar");
    Jar outer = new Jar().with(NestedLauncher.class).with(NestedLauncher.INNER_JAR, inner);
    assertThat(runJar(outer.runnable(NestedLauncher.class.getName()))).containsExactly(LOAD);
  }

  @Test
  void inAJlinkImageWithOnlyTheBaseModule() throws Exception {
    Path image = folder.resolve("image");
    ProcessBuilder jlink =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
            "--module-path=" + core(),
            "--add-modules=dev.rainflow",
            "--output=" + image);
    ChildJvm.Result linked = ChildJvm.execute(jlink, folder);
    assertThat(linked.status()).as("%s", linked).isZero();
    jvm.javaHome(image).options(MODULE_ACCESS).classPath(probe());
    assertThat(jvm.run(FirstUse.class, "count").quietLines()).containsExactly(LOAD);
  }

  @Test
  void underTwoClassLoadersThatAreDroppedAndMadeAgain() throws Exception {
    jvm.options(NATIVE_ACCESS).classPath(server());
    assertThat(jvm.run(Server.class, core().toString(), application().toString()).quietLines())
        .isEqualTo(TWO_DEPLOYMENTS);
  }

  /** The memory of a context that is never closed stays, but must not hold its sink. */
  @Test
  void asAServersLibraryItPinsNoApplication() throws Exception {
    jvm.options(NATIVE_ACCESS).classPath(server(), core());
    assertThat(jvm.run(Server.class, application().toString()).quietLines())
        .isEqualTo(TWO_DEPLOYMENTS);
  }

  @Test
  void deniedAccessNamesTheFlagForTheClassPath() throws Exception {
    jvm.options(denial()).classPath(core(), probe());
    assertThat(jvm.run(FirstUse.class, "count", "count").quietLines())
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).endsWith("is denied; run with " + NATIVE_ACCESS));
  }

  @Test
  void deniedAccessNamesTheFlagForTheModulePath() throws Exception {
    onModulePath().options(denial());
    assertThat(jvm.run(FirstUse.class, "count", "count").quietLines())
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).endsWith("is denied; run with " + MODULE_ACCESS));
  }

  @Test
  void withoutTheFlagTheJvmWarns() throws Exception {
    ChildJvm.Result result = jvm.classPath(core(), probe()).run(FirstUse.class, "count");
    assertThat(result.out()).isEqualToIgnoringNewLines(LOAD);
    assertThat(result.err()).contains("--enable-native-access");
  }

  @Test
  void aJarWithoutTheLibraryNamesWhatIsMissing() throws Exception {
    String library = System.mapLibraryName("rfc");
    Jar fat = new Jar().core().without(library).with(FirstUse.class);
    assertThat(runJar(fat.runnable(FirstUse.class.getName())))
        .singleElement()
        .asString()
        .contains("has no dev/rainflow/internal/", library, "-Drainflow.library=");
  }

  private List<String> runJar(Jar jar) throws Exception {
    return jvm.run("-jar", write(jar, "fat.jar").toString(), "count").quietLines();
  }

  private ChildJvm onModulePath() throws IOException {
    return jvm.options("--module-path=" + core(), "--add-modules=dev.rainflow").classPath(probe());
  }

  private Path core() throws IOException {
    return write(new Jar().core(), "rainflow core.jar");
  }

  private Path probe() throws IOException {
    return write(new Jar().with(FirstUse.class), "probe.jar");
  }

  private Path server() throws IOException {
    return write(new Jar().with(Server.class), "server.jar");
  }

  private Path application() throws IOException {
    return write(new Jar().with(Application.class).with(FirstUse.class), "application.jar");
  }
}

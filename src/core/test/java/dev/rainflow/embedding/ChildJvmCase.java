package dev.rainflow.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.Rainflow;
import dev.rainflow.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that runs a probe in a JVM of its own, which must leave no file behind. */
abstract class ChildJvmCase {
  /** What {@code Server} prints when all is well. */
  static final List<String> TWO_DEPLOYMENTS =
      List.of("23.0", "23.0", "23.0", "collected", "23.0", "23.0", "23.0", "collected");

  @TempDir Path folder;
  ChildJvm jvm;

  @BeforeEach
  void makeJvm() throws IOException {
    jvm = new ChildJvm(folder);
  }

  @AfterEach
  void noFileIsLeft() {
    assertThat(jvm.temp()).isEmptyDirectory();
    assertThat(jvm.home()).isEmptyDirectory();
  }

  /** Returns the JVM with the core, the probes and the documented flag. */
  ChildJvm plainJvm() {
    return jvm.options(ChildJvm.NATIVE_ACCESS)
        .classPath(ChildJvm.sourceOf(Rainflow.class), ChildJvm.sourceOf(ChildJvmCase.class));
  }

  Path write(Jar jar, String name) throws IOException {
    return jar.write(folder.resolve(name));
  }

  /** Returns an option under which code on the class path gets no native access. */
  static String denial() {
    return Runtime.version().feature() >= 24
        ? "--illegal-native-access=deny"
        : "--enable-native-access=java.logging";
  }
}

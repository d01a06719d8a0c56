package dev.rainflow.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** The tests of this package see only what a user sees. */
abstract class UsageTestBase {
  @TempDir Path folder;

  /** Writes one channel, with a sample each second. */
  Path file(String name, String unit, double... samples) throws IOException {
    StringBuilder text = new StringBuilder("time [s],load [" + unit + "]\n");
    for (int i = 0; i < samples.length; i++) {
      text.append(i).append(',').append(samples[i]).append('\n');
    }
    return write(name, text.toString());
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  static <R> R result(Path file, ChannelTask<R> task) throws IOException {
    return Analysis.builder().input(file).build().run(task).outcomes().getLast().result();
  }

  static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-10));
  }

  static void assertRefused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}

package dev.rainflow.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.embedding.probes.EveryKind;
import dev.rainflow.internal.ffi.Kernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadKindsTest extends ChildJvmCase {
  /** Eight kinds of context, four types of sample, native and on the heap. */
  private static final int COUNTS = 8 * 4 * 2;

  /** -Xss sizes the carriers of virtual threads too. */
  @ParameterizedTest
  @ValueSource(strings = {"virtual", "small"})
  void everyKernelCountsOnAVirtualThreadAndOnASmallStack(String thread) throws Exception {
    plainJvm().options("-Xss256k", "-XX:TieredStopAtLevel=1");
    for (Kernel kernel : Kernel.supported()) {
      jvm.variable("RAINFLOW_KERNEL", kernel.label());
      assertThat(jvm.run(EveryKind.class, thread).quietLines())
          .containsExactly(kernel.label() + " " + COUNTS);
    }
  }
}

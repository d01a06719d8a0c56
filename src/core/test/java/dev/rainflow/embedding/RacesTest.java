package dev.rainflow.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.embedding.probes.Races;
import org.junit.jupiter.api.Test;

class RacesTest extends ChildJvmCase {
  /** The variable has glibc unmap what is freed, so that a late read would crash. */
  @Test
  void closingDuringAFeedThrowsAndNeverCrashes() throws Exception {
    plainJvm().variable("MALLOC_MMAP_THRESHOLD_", "65536");
    assertThat(jvm.run(Races.class).quietLines())
        .containsExactly("arena: both sides refused", "context: close refused");
  }
}

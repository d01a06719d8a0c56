package dev.rainflow.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.embedding.probes.Memory;
import dev.rainflow.embedding.probes.NativeBytes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Counts the bytes that contexts allocate, under a capped heap. */
class MemoryTest extends ChildJvmCase {
  private static final long HEAP = 64 << 20;

  /** Holds the pool of two processors, and not one more work space for each feed. */
  private static final long DIRECT = 8 << 20;

  @Test
  void tenThousandContextsFedAtOnceTakeLessThan200Megabytes() throws Exception {
    // Sums hold no native memory between feeds, so the least is one work space.
    assertThat(measure("tenThousand")).isBetween(256L << 10, 200_000_000 - HEAP);
  }

  @Test
  void workSpaceBeyondThePoolIsFreedAtOnceAndIsNoDirectMemory() throws Exception {
    assertThat(measure("blockedSinks")).isLessThan(DIRECT);
  }

  @Test
  void nothingCreepsOrLeaks() throws Exception {
    assertThat(run("resetAndCut", "failingSinks", "neverClosed", "feeding"))
        .containsExactly("resetAndCut=0", "failingSinks=0", "neverClosed=0", "feeding=0");
  }

  /** A collector may keep a little of the heap for itself. */
  @Test
  void onASmallHeapTheLimitOnCyclesComesBeforeTheHeapIsFull() throws Exception {
    assertThat(40.0 * measure("cyclesKept") / HEAP).isBetween(0.45, 0.55);
  }

  private long measure(String name) throws Exception {
    return Long.parseLong(run(name).getFirst().substring(name.length() + 1));
  }

  private List<String> run(String... names) throws Exception {
    return plainJvm()
        .options("-Xmx" + HEAP, "-XX:MaxDirectMemorySize=" + DIRECT, "-XX:ActiveProcessorCount=2")
        .options(NativeBytes.OPTION, "-XX:+ExitOnOutOfMemoryError")
        .run(Memory.class, names)
        .quietLines();
  }
}

package dev.rainflow.embedding.probes;

import dev.rainflow.RainflowContext;
import dev.rainflow.SampleType;
import java.lang.foreign.Arena;
import java.util.function.Supplier;

/** What a server deploys. It uses threads and a sink, and is careless with a context. */
public final class Application implements Supplier<String> {
  private static final RainflowContext NEVER_CLOSED =
      RainflowContext.builder().histogram().sink(_ -> {}).open();

  @Override
  public String get() {
    NEVER_CLOSED.feed(0, 8, 2, 5, 1);
    try (Arena arena = Arena.ofConfined()) {
      RainflowContext.builder()
          .exponents(4)
          .count(arena.allocate(6_000_000, 2), SampleType.INT16, 2);
    }
    return FirstUse.count();
  }
}

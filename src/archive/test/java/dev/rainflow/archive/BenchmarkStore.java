package dev.rainflow.archive;

import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Fills an archive for scripts/bench-archive with ten-minute windows at 50 Hz. */
final class BenchmarkStore {
  private static final int SAMPLES = 30_000;
  private static final int DISTINCT = 1009;
  private static final int WINDOWS_A_YEAR = 52_560;
  private static final int WINDOWS_AN_ADD = 720;

  private BenchmarkStore() {}

  /** Takes the archive, and which year of 365 days to add, from 0. */
  public static void main(String[] args) throws IOException {
    Windowing windowing = Windowing.defaults();
    List<RainflowCount> counts =
        IntStream.range(0, DISTINCT).mapToObj(i -> count(windowing, i)).toList();
    int first = Integer.parseInt(args[1]) * WINDOWS_A_YEAR;
    try (Archive archive = Archive.openOrCreate(Path.of(args[0]))) {
      List<Fragment> fragments = new ArrayList<>();
      for (int i = first; i < first + WINDOWS_A_YEAR; i++) {
        Instant start = Instant.parse("2021-01-01T00:00:00Z").plusSeconds(600L * i);
        fragments.add(
            Fragment.of(
                start,
                start.plusMillis(599_980),
                start.plusSeconds(600),
                counts.get(i % DISTINCT)));
        if (fragments.size() == WINDOWS_AN_ADD) {
          archive.add(
              "until " + i, List.of(ChannelWindows.of("stress", "MPa", windowing, fragments)));
          fragments.clear();
        }
      }
    }
  }

  /**
   * White noise has the most cycles that a window can, here on a level that drifts like the wind.
   */
  private static RainflowCount count(Windowing windowing, int window) {
    SplittableRandom random = new SplittableRandom(window);
    double[] samples = new double[SAMPLES];
    Arrays.setAll(samples, _ -> 40 * Math.sin(window / 30.0) + 5 * random.nextGaussian());
    try (RainflowContext context = windowing.contextBuilder().openConfined()) {
      return context.feed(samples).count();
    }
  }
}

package dev.rainflow.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Filters and upsampling against SciPy's values, and against the textbook's recursion. */
class FilterStepsTest {
  private static final double[] X = {3, 5, -2, 8, 1, -6, 4, 9, -3, 0, 7, -8, 2, 6, -1, 5};

  @TempDir Path folder;

  private record Sample(long position, double time, double value) {}

  private record Prepared(List<Sample> samples, Coverage coverage) {
    double[] values() {
      return samples.stream().mapToDouble(Sample::value).toArray();
    }
  }

  /** Returns what a task gets of samples at 100 Hz, and checks that both ways to a time agree. */
  private Prepared prepared(double[] signal, UnaryOperator<Preparation.Builder> steps)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * signal.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(signal);
    Path file = Files.write(folder.resolve("x.f64"), bytes.array());
    ChannelTask<Prepared> task =
        new ChannelTask<>() {
          @Override
          public Preparation preparation() {
            return steps.apply(Preparation.builder().missing(MissingPolicy.SKIP)).build();
          }

          @Override
          public SignalSink<Prepared> open(Signal channel) {
            return new Collector(channel.times().orElseThrow());
          }
        };
    return Analysis.builder()
        .input(file)
        .readOptions(ReadOptions.builder().rate(100).build())
        .build()
        .run(task)
        .outcomes()
        .getFirst()
        .result();
  }

  private static final class Collector implements TimedSink<Prepared> {
    private final LongToDoubleFunction times;
    private final List<Sample> samples = new ArrayList<>();
    private long position;
    private double worstTime;

    Collector(LongToDoubleFunction times) {
      this.times = times;
    }

    @Override
    public void accept(SampleRun run) {
      double[] values = run.array();
      for (int i = 0; i < run.size(); i++) {
        worstTime = Math.max(worstTime, Math.abs(run.time(i) - times.applyAsDouble(position)));
        samples.add(new Sample(position++, run.time(i), values[run.offset() + i]));
      }
    }

    @Override
    public void skip(long count) {
      position += count;
    }

    @Override
    public Prepared finish(Coverage coverage) {
      assertThat(worstTime).isLessThan(1e-9);
      return new Prepared(samples, coverage);
    }
  }

  private static Map<String, double[]> scipy(String name) throws IOException {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (String line :
        Files.readAllLines(Shared.projectRoot().resolve("src/io/test/resources/filters/" + name))) {
      if (!line.startsWith("#")) {
        String[] cells = line.split(",", -1);
        rows.put(cells[0], Stream.of(cells).skip(1).mapToDouble(Double::parseDouble).toArray());
      }
    }
    return rows;
  }

  private static Preparation.Builder withFlags(Preparation.Builder steps, String flags) {
    for (String flag : flags.split(" ", -1)) {
      String value = flag.substring(flag.indexOf('=') + 1);
      switch (flag.replaceAll("=.*", "")) {
        case "--low-pass" -> steps.lowPass(Double.parseDouble(value));
        case "--high-pass" -> steps.highPass(Double.parseDouble(value));
        case "--filter-order" -> steps.filterOrder(Integer.parseInt(value));
        case "--upsample" -> steps.upsample(Integer.parseInt(value));
        default -> steps.zeroPhase(true);
      }
    }
    return steps;
  }

  private double[] values(double[] signal, String flags) throws IOException {
    return prepared(signal, steps -> withFlags(steps, flags)).values();
  }

  /** AssertJ takes seconds to compare long arrays. */
  private static void assertNear(double[] actual, double[] expected, double tolerance) {
    assertThat(actual.length).isEqualTo(expected.length);
    assertThat(
            IntStream.range(0, actual.length)
                .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                .max()
                .orElseThrow())
        .isLessThan(tolerance);
  }

  private void assertWorked(String flags, double... expected) throws IOException {
    double[] y = values(X, flags);
    assertThat(new double[] {y[0], y[7], y[15]}).as(flags).containsExactly(expected, within(1e-10));
  }

  @Test
  void theWorkedValuesHold() throws IOException {
    assertWorked("--low-pass=10", 3, 2.25137851834, 0.786573251698);
    assertWorked("--low-pass=10 --zero-phase", 2.97274205333, 1.53111490065, 4.99027911127);
    assertWorked("--high-pass=10 --filter-order=3", 0, 4.34599816958, 1.82581002829);
    assertWorked(
        "--high-pass=10 --filter-order=3 --zero-phase",
        0.0027780250197,
        7.47705114824,
        -0.0826187309218);
  }

  @Test
  void filtersEqualScipys() throws IOException {
    Map<String, double[]> rows = scipy("butterworth.csv");
    double[] x = rows.remove("x");
    assertThat(rows).hasSize(14);
    for (Map.Entry<String, double[]> row : rows.entrySet()) {
      assertThat(values(x, row.getKey()))
          .as(row.getKey())
          .containsExactly(row.getValue(), within(1e-9));
    }
  }

  /** Order 2 at a tenth of the rate, settled. */
  private static double[] textbookLowPass(double[] x) {
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int one = Math.max(0, i - 1);
      int two = Math.max(0, i - 2);
      y[i] =
          i == 0
              ? x[0]
              : 0.0674552738891 * (x[i] + 2 * x[one] + x[two])
                  + 1.14298050254 * y[one]
                  - 0.412801598096 * y[two];
    }
    return y;
  }

  private static double[] reversed(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[x.length - 1 - i]).toArray();
  }

  @Test
  void aLongSignalIsFilteredAcrossBlocksAndPages() throws IOException {
    int size = 150_003;
    double[] x = new Random(1).doubles(size).toArray();
    String flags = "--low-pass=10 --filter-order=2";
    assertNear(values(x, flags), textbookLowPass(x), 1e-9);
    double[] padded =
        IntStream.range(-9, size + 9)
            .mapToDouble(i ->
                i < 0 ? 2 * x[0] - x[-i] : i < size ? x[i] : 2 * x[size - 1] - x[2 * size - 2 - i])
            .toArray();
    double[] both = reversed(textbookLowPass(reversed(textbookLowPass(padded))));
    assertNear(values(x, flags + " --zero-phase"), Arrays.copyOfRange(both, 9, size + 9), 1e-9);
  }

  @Test
  void eachStretchStartsSettledAndAConstantStaysOne() throws IOException {
    double[] x =
        IntStream.range(0, 2001)
            .mapToDouble(i -> i < 1000 ? 1e9 + 0.1 : i == 1000 ? Double.NaN : -0.7)
            .toArray();
    for (String more : List.of("", " --zero-phase", " --upsample=3")) {
      assertThat(values(x, "--high-pass=1e-5" + more)).containsOnly(0);
      assertThat(values(x, "--low-pass=0.1 --filter-order=8" + more)).containsOnly(1e9 + 0.1, -0.7);
    }
  }

  @Test
  void aVeryLowCutOffKeepsItsDigits() throws IOException {
    // After a unit step, a high-pass of order 2 gives exp(-a) (cos a - sin a), with a = ωt/√2.
    double[] x = IntStream.range(0, 100_002).mapToDouble(i -> Math.min(i, 1)).toArray();
    double a = 2 * Math.PI * 1e-7 * 1000.005 / Math.sqrt(2);
    assertThat(values(x, "--high-pass=1e-7 --filter-order=2")[100_001])
        .isCloseTo(Math.exp(-a) * (Math.cos(a) - Math.sin(a)), within(1e-10));
  }

  @Test
  void theOffsetOutlastsAHighPass() throws IOException {
    assertThat(prepared(new double[] {7, 7, 7}, steps -> steps.offset(50).highPass(1)).values())
        .containsOnly(50);
  }

  @Test
  void upsamplingIsScipysWithoutRippleOrZeros() throws IOException {
    Map<String, double[]> rows = scipy("upsampled.csv");
    double[] y = values(rows.get("x"), "--upsample=4");
    assertThat(y).containsExactly(rows.get("scaled"), within(1e-9));
    assertThat(Arrays.copyOfRange(y, 40, 117))
        .containsExactly(Arrays.copyOfRange(rows.get("mean"), 40, 117), within(0.01));
    assertThat(values(X, "--upsample=4")[28]).isEqualTo(9);
  }

  @Test
  void anUpsampledSineIsThatSineAtAnyLevel() throws IOException {
    double[] x = IntStream.range(0, 9000).mapToDouble(i -> 5 * Math.sin(0.7 * i)).toArray();
    double[] y = values(x, "--upsample=8");
    assertNear(
        Arrays.copyOf(y, y.length - 80),
        IntStream.range(0, y.length - 80).mapToDouble(i -> 5 * Math.sin(0.7 * i / 8)).toArray(),
        0.01);
    assertThat(DoubleStream.of(y).map(Math::abs).max().orElseThrow()).isLessThan(5.3);
    assertNear(
        values(DoubleStream.of(x).map(v -> v + 100).toArray(), "--upsample=8"),
        DoubleStream.of(y).map(v -> v + 100).toArray(),
        1e-12);
  }

  @Test
  void upsampledPositionsAndTimesHoldAcrossGapsAndInShortStretches() throws IOException {
    // A ramp in stretches of 1 to 13 samples, each after two missing ones.
    DoubleStream.Builder ramp = DoubleStream.builder();
    for (int length = 1, row = 0; length <= 13; length++) {
      for (int i = -2; i < length; i++, row++) {
        ramp.add(i < 0 ? Double.NaN : row);
      }
    }
    Prepared result = prepared(ramp.build().toArray(), steps -> steps.upsample(4));
    assertThat(result.samples())
        .hasSize(78 * 4 + 13)
        .allSatisfy(sample -> {
          assertThat(sample.time()).isCloseTo((double) sample.position() / 400, within(1e-12));
          assertThat(sample.value()).isCloseTo((double) sample.position() / 4, within(5e-3));
        });
    assertThat(result.coverage().missingSamples()).isEqualTo(26);
    assertThat(result.coverage().duration().orElseThrow()).isCloseTo(0.78, within(1e-12));
  }

  @Test
  void whoeverCutsARecordIsRefusedByName() {
    assertThatThrownBy(
            () -> Preparation.builder().highPass(1).build().within(Preparation.Reach.STREAM))
        .hasMessageStartingWith("highPass")
        .hasMessageContaining("remembers earlier samples");
  }
}

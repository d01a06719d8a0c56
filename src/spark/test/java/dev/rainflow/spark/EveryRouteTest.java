package dev.rainflow.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.EquivalentLoads;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.PeriodCount;
import dev.rainflow.archive.Query;
import dev.rainflow.archive.Timing;
import dev.rainflow.testing.PlainCounter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * One dirty record gives one answer by every route. It has missing samples, an outage, changes of
 * rate inside a piece and between two, and spikes on either side of a border; the clock of each
 * piece starts again. The expected answer is a plain count of the stretches that it is made of.
 */
class EveryRouteTest {
  private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");
  private static final int ROWS = 3000;
  private static final int[] BORDERS = {0, 400, 700, 1024, 1800, 2500, ROWS};
  private static final Set<Integer> SPIKES = Set.of(399, 1024);
  private static final Set<Integer> LOST = Set.of(150, 151, 1799, 1800, 2700);
  private static final int AFTER_OUTAGE = 1300;

  private final double[] times = new double[ROWS];
  private final double[] values = new double[ROWS];
  private final List<List<Integer>> stretches = new ArrayList<>();

  @TempDir Path folder;

  EveryRouteTest() {
    Random random = new Random(5);
    for (int row = 0; row < ROWS; row++) {
      // The first change of rate falls on a border, and the second four rows before a block's end.
      double step = row < 700 ? 0.25 : row < 2044 ? 1 : 0.125;
      times[row] = row == 0 ? 0 : times[row - 1] + step + (row == AFTER_OUTAGE ? 300 : 0);
      double sample = Math.rint(40 * Math.sin(row / 200.0) + 3 * random.nextGaussian());
      values[row] = SPIKES.contains(row) ? 900 : LOST.contains(row) ? Double.NaN : sample;
      if (isGood(row)) {
        if (row == 0 || row == AFTER_OUTAGE || !isGood(row - 1)) {
          stretches.add(new ArrayList<>());
        }
        stretches.getLast().add(row);
      }
    }
  }

  private static boolean isGood(int row) {
    return !SPIKES.contains(row) && !LOST.contains(row);
  }

  private static Preparation cleaning(MissingPolicy policy, boolean byStep) {
    Preparation.Builder steps = Preparation.builder().missing(policy).scale(2).offset(7);
    return (byStep ? steps.maxStep(50) : steps.valid(-100, 100)).build();
  }

  /** The more channels a pass reads, the shorter are its blocks. */
  private Path write(String name, int from, int to, int channels) throws IOException {
    StringBuilder text = new StringBuilder("time,x");
    IntStream.range(1, channels).forEach(other -> text.append(",y").append(other));
    for (int row = from; row < to; row++) {
      text.append('\n').append(times[row] - times[from]).append(',').append(values[row]);
      text.append((row % 2 == 0 ? ",1" : ",-1").repeat(channels - 1));
    }
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.append('\n'));
  }

  private Path writePieces(int channels) throws IOException {
    DateTimeFormatter stamp =
        DateTimeFormatter.ofPattern("yyyyMMdd_HHmmss_SSS").withZone(ZoneOffset.UTC);
    for (int i = 1; i < BORDERS.length; i++) {
      int from = BORDERS[i - 1];
      write("T1/" + stamp.format(dateOf(from)) + ".csv", from, BORDERS[i], channels);
    }
    return folder.resolve("T1");
  }

  private static Timing datesInNames() {
    return Timing.fromName("yyyyMMdd_HHmmss_SSS");
  }

  private Instant dateOf(int row) {
    return START.plusMillis(Math.round(1000 * times[row]));
  }

  private void assertAnswer(
      String route, MissingPolicy policy, long samples, double duration, double del) {
    List<List<Integer>> counted =
        policy == MissingPolicy.SPLIT
            ? stretches
            : List.of(stretches.stream().flatMap(List::stream).toList());
    double sum = 0;
    for (List<Integer> rows : counted) {
      double[] signal = rows.stream().mapToDouble(row -> 2 * values[row]).toArray();
      sum += Math.pow(PlainCounter.damageEquivalentLoad(signal, 4, 1), 4);
    }
    double seconds =
        stretches.stream()
            .mapToDouble(rows -> times[rows.getLast()] - times[rows.getFirst()])
            .sum();
    assertThat(samples)
        .as("samples, %s, %s", route, policy)
        .isEqualTo(ROWS - SPIKES.size() - LOST.size());
    assertThat(duration)
        .as("duration, %s, %s", route, policy)
        .isCloseTo(seconds, withinPercentage(1e-10));
    assertThat(del)
        .as("load, %s, %s", route, policy)
        .isCloseTo(Math.pow(sum / seconds, 0.25), withinPercentage(1e-10));
  }

  private void assertArchive(String route, Archive archive, String channel) throws IOException {
    for (MissingPolicy policy : List.of(MissingPolicy.SKIP, MissingPolicy.SPLIT)) {
      Duration joined = policy == MissingPolicy.SKIP ? Duration.ofHours(1) : Duration.ZERO;
      PeriodCount all = archive.total(Query.builder(channel).maxGap(joined).build());
      assertAnswer(
          route,
          policy,
          all.samples(),
          all.duration(),
          all.joined().damageEquivalentLoad(4, all.duration()));
    }
  }

  /** The blocks have 16,384, 1,024 and 700 rows. */
  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "128,false", "128,true", "187,false", "187,true"})
  void onOneMachine(int channels, boolean byStep) throws IOException {
    for (Path input :
        List.of(write("20240101_000000_000.csv", 0, ROWS, channels), writePieces(channels))) {
      for (MissingPolicy policy : List.of(MissingPolicy.SKIP, MissingPolicy.SPLIT)) {
        Counting counting = Counting.builder().preparation(cleaning(policy, byStep)).build();
        for (int threads = 1; threads <= 2; threads++) {
          EquivalentLoads.Result result =
              Analysis.builder()
                  .input(input)
                  .concatenate(true)
                  .threads(threads)
                  .build()
                  .run(EquivalentLoads.builder().counting(counting).exponents(4).build())
                  .outcomes()
                  .getFirst()
                  .result();
          assertAnswer(
              input + " on " + threads,
              policy,
              result.coverage().countedSamples(),
              result.coverage().duration().orElseThrow(),
              result.loads().getFirst().value());
        }
      }
      try (Archive archive = Archive.openOrCreate(Path.of(input + ".db"))) {
        Ingest.Plan plan =
            Ingest.Plan.defaults().withPreparation(cleaning(MissingPolicy.FAIL, byStep));
        new Ingest(archive, new Heard()).timing(datesInNames()).plans(_ -> plan).add(input);
        assertArchive(input + " in an archive", archive, "x");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SKIP", "SPLIT"})
  void onSpark(MissingPolicy policy) throws IOException {
    SparkSession spark = Sessions.local();
    Dataset<Row> table =
        spark.createDataFrame(
            IntStream.range(0, ROWS)
                .mapToObj(row -> RowFactory.create("T1", dateOf(row), values[row]))
                .toList(),
            StructType.fromDDL("key string, time timestamp, value double"));

    Duration span = Duration.ofMillis(policy == MissingPolicy.SKIP ? 300_000 : 87_500);
    SparkCounter counter =
        SparkCounter.builder()
            .counting(() -> Counting.builder().preparation(cleaning(policy, false)).build())
            .exponents(4)
            .build();
    for (Signals signals :
        List.of(
            Signals.recordings(spark, Fleet.KEY, writePieces(1).toString()),
            Signals.rows(table, "", span))) {
      Row row = counter.loads(signals).collectAsList().getFirst();
      assertThat(row.<Long>getAs("pieces")).isGreaterThan(2);
      assertAnswer(
          signals.getClass().getSimpleName(),
          policy,
          row.<Long>getAs("samples"),
          row.<Double>getAs("duration"),
          row.<Double>getAs("del"));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() ->
            SparkCounter.builder()
                .counting(() -> Counting.builder().preparation(cleaning(policy, true)).build()))
        .withMessageContaining("maxStep");
  }

  @Test
  void fromSparkIntoAnArchive() throws IOException {
    try (Archive archive = Archive.openOrCreate(folder.resolve("a.db"))) {
      new SparkIngest(archive, new Heard())
          .timing(EveryRouteTest::datesInNames)
          .plans(_ -> Ingest.Plan.defaults().withPreparation(cleaning(MissingPolicy.FAIL, true)))
          .add(Signals.recordings(Sessions.local(), Fleet.KEY, writePieces(1).toString()));
      assertArchive("Spark", archive, "T1/x");
    }
  }
}

package dev.rainflow.spark;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Timing;
import dev.rainflow.io.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the rates of docs/spark.md. It runs only when it is named. */
class RatesBenchmark {
  private static final int CHANNELS = 20;
  private static final int ROWS = 30_000;
  private static final String STAMP = "yyyyMMdd_HHmm";

  @TempDir Path folder;

  /** Runs a job on so many units of input, and returns the samples that it counted. */
  private interface Job {
    long run(int size) throws IOException;
  }

  @Test
  void files() throws IOException {
    writeTenMinutes();
    long perFile = (long) CHANNELS * ROWS;
    measure(
        "binary files to loads",
        2000,
        perFile,
        files -> loads(RatesBenchmark::readRaw, copies("f32", files)));
    measure("CSV files to loads", 200, perFile, files -> loads(_ -> {}, copies("csv", files)));
    measure("binary files to an archive", 300, perFile, this::store);
  }

  @Test
  void table() throws IOException {
    measure("rows to loads", 8_000_000, 1, rows -> loads(_ -> {}, Signals.rows(rows(rows))));
  }

  private static void readRaw(Analysis.Builder analysis) {
    analysis.readOptions(ReadOptions.builder().interleave(CHANNELS).rate(50).build());
  }

  private static void measure(String name, int size, long samplesEach, Job job) throws IOException {
    job.run(size / 5);
    long start = System.nanoTime();
    long samples = job.run(size);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    assertThat(samples).isEqualTo(size * samplesEach);
    System.out.printf(
        Locale.ROOT, "%s: %d samples in %.1f s on two cores%n", name, samples, seconds);
  }

  /** A mode at 0.3 Hz under noise, so that most samples are reversals. */
  private void writeTenMinutes() throws IOException {
    Random random = new Random(1);
    ByteBuffer raw = ByteBuffer.allocate(CHANNELS * ROWS * Float.BYTES).order(LITTLE_ENDIAN);
    StringBuilder text = new StringBuilder("time");
    for (int channel = 0; channel < CHANNELS; channel++) {
      text.append(",c").append(channel);
    }
    for (int row = 0; row < ROWS; row++) {
      text.append('\n').append(row / 50.0);
      for (int channel = 0; channel < CHANNELS; channel++) {
        double value = 100 * Math.sin(0.0377 * row + channel) + 10 * random.nextGaussian();
        raw.putFloat((float) value);
        text.append(',').append(Math.rint(1000 * value) / 1000);
      }
    }
    Files.write(folder.resolve("f32"), raw.array());
    Files.writeString(folder.resolve("csv"), text.append('\n'));
  }

  /** They are links to one file, which stays in the page cache. */
  private Signals copies(String extension, int files) throws IOException {
    Path turbine = Files.createDirectory(Files.createTempDirectory(folder, "").resolve("T1"));
    for (int i = 0; i < files; i++) {
      LocalDateTime time = LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(10L * i);
      String name = time.format(DateTimeFormatter.ofPattern(STAMP, Locale.ROOT)) + "." + extension;
      Files.createLink(turbine.resolve(name), folder.resolve(extension));
    }
    return Signals.recordings(Sessions.local(), Fleet.KEY, turbine.toString());
  }

  private static Dataset<Row> rows(int count) {
    return Sessions.local()
        .range(count)
        .selectExpr(
            "id % 20 as key",
            "timestamp_millis(id div 20 * 20) as time",
            "100 * sin(0.0377 * (id div 20)) + 10 * randn(1) as value");
  }

  private static long loads(SerializableConsumer<Analysis.Builder> reading, Signals signals) {
    SparkCounter counter = SparkCounter.builder().reading(reading).build();
    return counter.loads(signals).collectAsList().stream()
        .filter(row -> row.<Double>getAs("m") == 4)
        .mapToLong(row -> row.<Long>getAs("samples"))
        .sum();
  }

  private long store(int files) throws IOException {
    Heard heard = new Heard();
    try (Archive archive = Archive.openOrCreate(folder.resolve(files + ".db"))) {
      new SparkIngest(archive, heard)
          .reading(RatesBenchmark::readRaw)
          .timing(() -> Timing.fromName(STAMP))
          .add(copies("f32", files));
    }
    return heard.samples;
  }
}

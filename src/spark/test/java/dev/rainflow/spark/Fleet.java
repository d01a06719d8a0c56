package dev.rainflow.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.EquivalentLoads;
import dev.rainflow.analysis.Preparation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Random records, as one file each for a single machine, and as many files or rows for Spark. */
final class Fleet {
  static final Pattern KEY = Pattern.compile("/(T\\d+)/");
  static final Instant START = Instant.parse("2024-03-31T00:30:00Z");

  /** A null value is an empty cell. */
  record Sample(Instant time, Double value) {}

  private final Path folder;
  private final List<List<Sample>> records = new ArrayList<>();
  private final Random random = new Random(7);

  /** The records have slow cycles, ties and outages, and if they are dirty missing samples. */
  Fleet(Path folder, int turbines, boolean dirty) throws IOException {
    this.folder = folder;
    for (int turbine = 0; turbine < turbines; turbine++) {
      List<Sample> record = record(dirty);
      records.add(record);
      write(whole("T" + turbine), record);
      for (int from = 0; from < record.size(); ) {
        int to = endOfFile(record, from);
        // The names say nothing of the order.
        String name = "parts/T" + turbine + "/" + random.nextInt(1 << 30) + ".csv";
        write(folder.resolve(name), record.subList(from, to));
        from = to;
      }
    }
  }

  private List<Sample> record(boolean dirty) {
    List<Sample> record = new ArrayList<>();
    long millis = 0;
    for (int i = 0; i < 4000; i++) {
      millis += random.nextInt(400) == 0 ? 500 * random.nextInt(2, 4000) : 500;
      Double value = Math.rint(40 * Math.sin(i / 300.0) + 5 * random.nextGaussian());
      if (dirty && (random.nextInt(100) == 0 || (i > 2000 && i < 2100) || i > 3990)) {
        value = i % 2 == 0 && i < 3990 ? Double.valueOf(Double.NaN) : null;
      }
      record.add(new Sample(START.plusMillis(millis), value));
    }
    return record;
  }

  /** Files often end just before or after an outage or a missing sample. */
  private int endOfFile(List<Sample> record, int from) {
    int to = from + 20;
    while (to < record.size() - 20) {
      Sample last = record.get(to - 1);
      Sample next = record.get(to);
      boolean edge =
          next.time().isAfter(last.time().plusMillis(500)) || isMissing(last) != isMissing(next);
      if (random.nextInt(edge ? 4 : 500) == 0) {
        return to;
      }
      to++;
    }
    return record.size();
  }

  private static boolean isMissing(Sample sample) {
    return sample.value() == null || sample.value().isNaN();
  }

  static void write(Path file, List<Sample> samples) throws IOException {
    StringBuilder text = new StringBuilder("time,value\n");
    for (Sample sample : samples) {
      text.append(sample.time()).append(',').append(Objects.toString(sample.value(), ""));
      text.append('\n');
    }
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  Path whole(String key) {
    return folder.resolve("whole/" + key + ".csv");
  }

  Path parts() {
    return folder.resolve("parts");
  }

  /** Returns all samples in random order. */
  Dataset<Row> rows(SparkSession spark) {
    List<Row> rows = new ArrayList<>();
    for (int turbine = 0; turbine < records.size(); turbine++) {
      for (Sample sample : records.get(turbine)) {
        rows.add(RowFactory.create("T" + turbine, sample.time(), sample.value()));
      }
    }
    Collections.shuffle(rows, random);
    return spark.createDataFrame(
        rows, StructType.fromDDL("key string, time timestamp, value double"));
  }

  static SerializableSupplier<Counting> rules(MissingPolicy policy) {
    return () ->
        Counting.builder().preparation(Preparation.builder().missing(policy).build()).build();
  }

  /** Checks the loads for m = 4 and 10 against those of each whole record on one machine. */
  void assertLoads(List<Row> rows, Counting counting) throws IOException {
    assertThat(rows).hasSize(2 * records.size());
    for (Row row : rows) {
      EquivalentLoads task =
          EquivalentLoads.builder().counting(counting).exponents(row.<Double>getAs("m")).build();
      EquivalentLoads.Result expected =
          Analysis.builder()
              .input(whole(row.getAs("key")))
              .build()
              .run(task)
              .outcomes()
              .getFirst()
              .result();
      assertThat(row.<Long>getAs("pieces")).isGreaterThan(2);
      assertThat(row.<Long>getAs("samples")).isEqualTo(expected.coverage().countedSamples());
      assertThat(row.<Long>getAs("missing")).isEqualTo(expected.coverage().missingSamples());
      assertClose(row, "duration", expected.coverage().duration().orElseThrow());
      assertClose(row, "del", expected.loads().getFirst().value());
      assertClose(row, "largest_share", expected.loads().getFirst().largestShare());
    }
  }

  static void assertClose(Row row, String column, double expected) {
    assertThat(row.<Double>getAs(column))
        .as("%s in %s", column, row)
        .isCloseTo(expected, withinPercentage(1e-10));
  }
}

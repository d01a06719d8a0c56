package dev.rainflow.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the rates of docs/spark-sql.md. It runs only when it is named. */
class SqlBenchmark {
  private static final int LENGTH = 1000;
  private static final int ROWS = 20_000;
  private static final int COPIES = 10;

  @Test
  void rowsOfArrays(@TempDir Path folder) {
    Dataset<Row> rows =
        Sessions.local()
            .range(0, ROWS, 1, 2)
            .selectExpr(
                "id % 20 AS sensor",
                "id DIV 20 * " + LENGTH + " AS position",
                "transform(sequence(1, "
                    + LENGTH
                    + "), i -> 100 * sin(0.0377 * i) + 10 * randn(1)) AS samples")
            .cache();
    String files = folder.resolve("rows").toString();
    rows.write().parquet(files);
    measure("cached rows of arrays", rows);
    measure("Parquet rows of arrays", Sessions.local().read().parquet(files));
  }

  /** Each copy of the rows is later than the one before. The first run warms up. */
  private static void measure(String name, Dataset<Row> rows) {
    Dataset<Row> all = rows;
    for (long copy = 1; copy < COPIES; copy++) {
      long shift = copy * ROWS / 20 * LENGTH;
      all = all.union(rows.selectExpr("sensor", "position + " + shift, "samples"));
    }
    all.createOrReplaceTempView("arrays");
    for (int run = 0; run < 2; run++) {
      long start = System.nanoTime();
      double cpuBefore = cpuSeconds();
      long samples =
          Sessions.local()
              .sql(
                  "SELECT sum(rainflow_info(c).samples - rainflow_info(c).missing) FROM (SELECT"
                      + " rainflow_count(position, samples) AS c FROM arrays GROUP BY sensor)")
              .first()
              .getLong(0);
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      assertThat(samples).isEqualTo((long) COPIES * ROWS * LENGTH);
      System.out.printf(
          Locale.ROOT,
          "%s, run %d: %.1f million samples a second and core, on two cores; %.1f a CPU second%n",
          name,
          run + 1,
          (double) samples / seconds / 2e6,
          (double) samples / (cpuSeconds() - cpuBefore) / 1e6);
    }
  }

  private static double cpuSeconds() {
    return (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis()
        / 1e3;
  }
}

package dev.rainflow.spark;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * What to count: recordings on a Hadoop file system, or a table of samples. Immutable. It is used
 * on the driver, while its session runs, and the caller stops that session.
 */
public abstract sealed class Signals permits FileSignals, RowSignals {
  final SparkSession spark;

  Signals(SparkSession spark) {
    this.spark = spark;
  }

  /**
   * Takes each recording as a record of its own, whose key is its path.
   *
   * @param paths files, folders or Hadoop globs, which the driver lists at once
   * @throws IOException if one of them holds no file
   */
  public static Signals recordings(SparkSession spark, String... paths) throws IOException {
    return new FileSignals(spark, List.of(paths), null);
  }

  /**
   * Joins the recordings that share a key in time order, and their channels by name. Files that
   * have no times, or whose clocks all start alike, follow in the order of their paths.
   *
   * @param key is searched in each path; its first group, or else its whole match, is the key
   * @throws IOException if one of the paths holds no file
   * @throws IllegalArgumentException if the pattern is not found in a file's path
   */
  public static Signals recordings(SparkSession spark, Pattern key, String... paths)
      throws IOException {
    return new FileSignals(spark, List.of(paths), Objects.requireNonNull(key));
  }

  /**
   * Takes rows as {@link #rows(Dataset, String, Duration)} does, without a unit and by the hour.
   */
  public static Signals rows(Dataset<Row> rows) {
    return rows(rows, "", Duration.ofHours(1));
  }

  /**
   * Takes the rows of each key, in any order and partitioning, as one channel named {@code value}.
   *
   * @param rows has the columns {@code key}, {@code time} (a timestamp, or seconds) and {@code
   *     value} (a number; null is an empty cell). A timestamp without a zone is UTC
   * @param unit that of the values, or empty
   * @param piece the span of time that is counted in one go, from 1 ms; it sets how far one key
   *     spreads
   * @throws IllegalArgumentException if a column is missing or has another type
   */
  public static Signals rows(Dataset<Row> rows, String unit, Duration piece) {
    return new RowSignals(rows, unit, piece);
  }

  /** Returns what a channel is called in an archive. */
  abstract String storedName(String key, String channel);

  /** Does some work on each part, on the executors. Each row is a {@link Packet}. */
  abstract JavaRDD<Row> map(PartWork work);
}

package dev.rainflow.spark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.unix_micros;
import static org.apache.spark.sql.functions.when;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/**
 * A table of samples. It is cut into parts by key and time alone, so no digit of a result depends
 * on how the rows were ordered or partitioned.
 */
final class RowSignals extends Signals {
  /** The usual time step is judged from a part's first rows, so a part must start with many. */
  private static final int FEWEST_ROWS = 256;

  private static final int MOST_BROADCAST = 100_000;

  private final Dataset<Row> rows;
  private final String unit;
  private final boolean dated;

  RowSignals(Dataset<Row> given, String unit, Duration piece) {
    super(given.sparkSession());
    if (piece.compareTo(Duration.ofMillis(1)) < 0) {
      throw new IllegalArgumentException("a piece must last at least 1 ms, not " + piece);
    }
    this.unit = Objects.requireNonNull(unit);
    DataType timeType = typeOf(given, "time");
    dated = !(timeType instanceof NumericType);
    if (!(typeOf(given, "value") instanceof NumericType)) {
      throw wrongType(given, "value", "a number");
    }
    Column key =
        typeOf(given, "key").equals(DataTypes.StringType) ? col("key") : col("key").cast("string");
    Column time = dated ? microseconds(given, timeType) : col("time").cast("double");
    double width = (double) piece.toMillis() * (dated ? 1e3 : 1e-3);
    rows =
        given
            .select(key.as("key"), time.as("time"), col("value").cast("double").as("value"))
            .withColumn("slot", floor(col("time").divide(width)));
  }

  @Override
  JavaRDD<Row> map(PartWork work) {
    // Locals, since the function must not take this object with it.
    String valueUnit = unit;
    boolean hasDates = dated;
    return rows.join(strays(), new String[] {"key", "slot"}, "left")
        .select(
            col("key"), coalesce(col("part"), col("slot")).as("part"), col("time"), col("value"))
        .repartition(col("key"), col("part"))
        .sortWithinPartitions("key", "part", "time")
        .javaRDD()
        .mapPartitions(sorted -> packets(new RowCursor(sorted, hasDates), valueUnit, work));
  }

  @Override
  String storedName(String key, String channel) {
    return key;
  }

  /** Returns the slots with few rows, each with the full neighbour whose part it joins. */
  private Dataset<Row> strays() {
    Column full = when(col("count").geq(FEWEST_ROWS), col("slot"));
    WindowSpec ofKey = Window.partitionBy("key");
    Column part = coalesce(max(full).over(ofKey.orderBy("slot")), min(full).over(ofKey), lit(0L));
    Dataset<Row> strays =
        rows.groupBy("key", "slot")
            .count()
            .select(col("key"), col("slot"), part.as("part"))
            .filter(col("part").notEqual(col("slot")));
    // They are usually few, and joining them as a known list spares the samples a second shuffle.
    List<Row> few = strays.takeAsList(MOST_BROADCAST);
    return few.size() < MOST_BROADCAST
        ? broadcast(spark.createDataFrame(few, strays.schema()))
        : strays;
  }

  private static Iterator<Row> packets(RowCursor cursor, String unit, PartWork work) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return cursor.hasRow();
      }

      @Override
      public Row next() {
        cursor.beginPart();
        PartResults<?> content = work.on(new RowPart(cursor, unit));
        cursor.skipRestOfPart();
        return Packet.of(cursor.key(), cursor.part(), content);
      }
    };
  }

  private static Column microseconds(Dataset<Row> rows, DataType type) {
    if (type.equals(DataTypes.TimestampType)) {
      return unix_micros(col("time"));
    }
    if (type.equals(DataTypes.TimestampNTZType)) {
      // A cast or a difference would apply the session's zone, and its summer time.
      return expr(
          "((unix_date(cast(`time` as date)) * 24L + hour(`time`)) * 60 + minute(`time`)) * 60000000"
              + " + cast(extract(second from `time`) * 1000000 as long)");
    }
    throw wrongType(rows, "time", "a timestamp or a number of seconds");
  }

  private static DataType typeOf(Dataset<Row> rows, String column) {
    for (StructField field : rows.schema().fields()) {
      if (field.name().equalsIgnoreCase(column)) {
        return field.dataType();
      }
    }
    throw new IllegalArgumentException(
        ("the rows have no column '" + column + "', but " + String.join(", ", rows.columns()))
            + "; select three and name them key, time and value");
  }

  private static IllegalArgumentException wrongType(Dataset<Row> rows, String column, String want) {
    return new IllegalArgumentException(
        ("the column '" + column + "' is of type " + typeOf(rows, column).simpleString())
            + ("; cast it to " + want));
  }
}

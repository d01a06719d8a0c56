package dev.rainflow.spark.internal.sql;

import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;

import dev.rainflow.Timeline;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * The rows of rainflow_count: a position or a time, and an array of samples.
 *
 * @param settings a stored empty timeline
 * @param rate samples a second, if the rows have times: microseconds as a long, or else seconds
 */
record SampleRows(StoredValue settings, @Nullable BigDecimal rate) implements RowAdder {
  static final String NAME = "rainflow_count";

  /** The types of samples that need no cast. */
  static final List<DataType> TYPES =
      List.of(DoubleType, FloatType, LongType, IntegerType, ShortType, ByteType);

  @Override
  public String functionName() {
    return NAME;
  }

  @Override
  public void add(InternalRow row, List<Expression> columns, GroupTimeline group) {
    Expression samples = columns.getLast();
    if (samples.eval(row) instanceof ArrayData array && array.numElements() > 0) {
      group.add(
          positionOf(columns.getFirst().eval(row)),
          widened(array, ((ArrayType) samples.dataType()).elementType()),
          () -> Timeline.fromBytes(settings.bytes()));
    }
  }

  /** Exact, so that times which all lie half a step off the grid round the same way. */
  private long positionOf(@Nullable Object place) {
    if (!(place instanceof Number number) || !(number.doubleValue() >= 0)) {
      throw new IllegalArgumentException(
          "a row's position or time is " + place + ", but must be at least 0, which is 1970");
    }
    if (rate == null) {
      return number.longValue();
    }
    if (place instanceof Double seconds && seconds > Long.MAX_VALUE / 1e6) {
      throw new IllegalArgumentException("a row's time is " + seconds + ", too much for seconds");
    }
    long micros = place instanceof Double seconds ? Math.round(seconds * 1e6) : number.longValue();
    return BigDecimal.valueOf(micros, 6)
        .multiply(rate)
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  /** A null is a missing sample. */
  private static double[] widened(ArrayData array, DataType type) {
    double[] values = type.equals(DoubleType) ? array.toDoubleArray() : converted(array, type);
    for (int i = 0; i < values.length; i++) {
      if (array.isNullAt(i)) {
        values[i] = Double.NaN;
      }
    }
    return values;
  }

  private static double[] converted(ArrayData array, DataType type) {
    double[] values = new double[array.numElements()];
    int width = type.defaultSize();
    boolean isFloat = type.equals(FloatType);
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (width) {
            case Byte.BYTES -> array.getByte(i);
            case Short.BYTES -> array.getShort(i);
            case Integer.BYTES -> isFloat ? (double) array.getFloat(i) : (double) array.getInt(i);
            default -> (double) array.getLong(i);
          };
    }
    return values;
  }
}

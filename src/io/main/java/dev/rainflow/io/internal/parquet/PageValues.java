package dev.rainflow.io.internal.parquet;

import dev.hardwood.internal.reader.Page;
import dev.hardwood.metadata.LogicalType;
import dev.hardwood.metadata.PhysicalType;
import dev.hardwood.schema.ColumnSchema;
import dev.rainflow.SampleType;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.RowReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Says what a column's stored values mean, and turns them into numbers.
 *
 * @param amount a decimal's digits after the point, a time's ticks per second, or a date's seconds
 *     per tick
 * @param origin the second since 1970 that a date is counted from
 */
record PageValues(Meaning meaning, long amount, long origin) {
  private static final long NANOS = 1_000_000_000;
  private static final long DAY = 86_400;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final int MAX_DECIMAL_BYTES = 32;
  private static final int MAX_SCALE = 100;

  enum Meaning {
    PLAIN,
    UNSIGNED,
    HALF,
    DECIMAL,
    DURATION,
    TIME_OF_DAY,
    DATE,
    STAMP
  }

  /**
   * Returns null for a column that holds neither numbers nor times.
   *
   * @param durationTicks per second if Arrow calls the column a duration, or else 0
   */
  static @Nullable PageValues of(ColumnSchema column, long durationTicks) {
    PhysicalType stored = column.type();
    boolean integer = stored == PhysicalType.INT32 || stored == PhysicalType.INT64;
    boolean fixed = stored == PhysicalType.FIXED_LEN_BYTE_ARRAY;
    boolean bytes = fixed || stored == PhysicalType.BYTE_ARRAY;
    int width = fixed ? column.typeLength() : 1;
    return switch (column.logicalType()) {
      case null -> {
        if (stored == PhysicalType.INT96) {
          yield as(Meaning.STAMP, NANOS);
        }
        yield bytes ? null : plain(stored, durationTicks);
      }
      case LogicalType.IntType type when integer ->
          type.isSigned() ? plain(stored, durationTicks) : as(Meaning.UNSIGNED, 0);
      case LogicalType.Float16Type _ when width == 2 -> as(Meaning.HALF, 0);
      case LogicalType.IntervalType _ when width == 12 -> as(Meaning.DURATION, 1_000);
      case LogicalType.DecimalType type
          when (integer || bytes)
              && type.scale() <= MAX_SCALE
              && width >= 1
              && width <= MAX_DECIMAL_BYTES ->
          as(Meaning.DECIMAL, type.scale());
      case LogicalType.DateType _ when stored == PhysicalType.INT32 -> as(Meaning.DATE, DAY);
      case LogicalType.TimeType type when integer -> as(Meaning.TIME_OF_DAY, ticks(type.unit()));
      case LogicalType.TimestampType type when integer -> as(Meaning.STAMP, ticks(type.unit()));
      default -> null;
    };
  }

  /**
   * Returns the meaning of pandas' periods, which count their unit from 1970 whatever its multiple.
   * Weeks, months and business days give null.
   */
  static @Nullable PageValues ofPeriods(String frequency) {
    return switch (frequency.replaceFirst("^\\d+", "")) {
      case "D" -> as(Meaning.DATE, DAY);
      case "h", "H" -> as(Meaning.DATE, 3600);
      case "min", "T" -> as(Meaning.DATE, 60);
      case "s", "S" -> as(Meaning.DATE, 1);
      case "ms", "L" -> as(Meaning.STAMP, 1_000);
      case "us", "U" -> as(Meaning.STAMP, 1_000_000);
      case "ns", "N" -> as(Meaning.STAMP, NANOS);
      default -> null;
    };
  }

  boolean hasDates() {
    return meaning == Meaning.DATE || meaning == Meaning.STAMP;
  }

  PageValues since(long second) {
    return new PageValues(meaning, amount, second);
  }

  /** Returns the type in which the counter can take the stored values as they are, if any. */
  @Nullable SampleType sampleType(PhysicalType stored) {
    return switch (stored) {
      case FLOAT -> SampleType.FLOAT32;
      case DOUBLE -> SampleType.FLOAT64;
      case INT32 -> meaning == Meaning.PLAIN ? SampleType.INT32 : null;
      default -> null;
    };
  }

  /**
   * Turns little-endian values of 4 or 8 bytes, from the one of index {@code first}, into numbers.
   */
  void convert(PhysicalType stored, ByteBuffer from, int first, double[] into, int at, int count) {
    switch (stored) {
      case FLOAT -> NumberType.F32.decode(from, 4 * first, 4, into, at, count);
      case DOUBLE -> NumberType.F64.decode(from, 8 * first, 8, into, at, count);
      case INT32 -> {
        long mask = meaning == Meaning.UNSIGNED ? 0xffff_ffffL : -1;
        for (int i = 0; i < count; i++) {
          into[at + i] = number(from.getInt(4 * (first + i)) & mask);
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          into[at + i] = number(from.getLong(8 * (first + i)));
        }
      }
    }
  }

  /** Returns a number for each row of the page; a null is an empty cell. */
  double[] numbers(Page page) {
    double[] numbers =
        page instanceof Page.DoublePage doubles ? doubles.values() : new double[page.size()];
    switch (page) {
      case Page.DoublePage _ -> {}
      case Page.FloatPage floats -> {
        for (int i = 0; i < numbers.length; i++) {
          numbers[i] = floats.get(i);
        }
      }
      case Page.BooleanPage flags -> Arrays.setAll(numbers, i -> flags.get(i) ? 1 : 0);
      case Page.IntPage ints -> {
        long mask = meaning == Meaning.UNSIGNED ? 0xffff_ffffL : -1;
        for (int i = 0; i < numbers.length; i++) {
          numbers[i] = number(ints.get(i) & mask);
        }
      }
      case Page.LongPage longs -> {
        for (int i = 0; i < numbers.length; i++) {
          numbers[i] = number(longs.get(i));
        }
      }
      case Page.ByteArrayPage arrays ->
          Arrays.setAll(numbers, i -> page.isNull(i) ? 0 : number(arrays.get(i)));
    }
    int[] levels = page.definitionLevels();
    for (int i = 0; levels != null && i < numbers.length; i++) {
      if (levels[i] < page.maxDefinitionLevel()) {
        numbers[i] = RowReader.EMPTY;
      }
    }
    return numbers;
  }

  private double number(long stored) {
    return switch (meaning) {
      case PLAIN, HALF -> (double) stored;
      case UNSIGNED -> NumberType.unsigned(stored);
      case DECIMAL -> BigDecimal.valueOf(stored, (int) amount).doubleValue();
      case DATE -> stored == Long.MIN_VALUE ? Double.NaN : (double) (stored * amount - origin);
      // The least integer is NumPy's "not a time".
      case DURATION, TIME_OF_DAY, STAMP ->
          stored == Long.MIN_VALUE
              ? Double.NaN
              : seconds(Math.floorDiv(stored, amount), Math.floorMod(stored, amount));
    };
  }

  private double number(byte[] stored) {
    if (meaning == Meaning.DECIMAL) {
      if (stored.length > MAX_DECIMAL_BYTES) {
        throw new IllegalArgumentException("a decimal takes " + stored.length + " bytes");
      }
      return new BigDecimal(new BigInteger(stored), (int) amount).doubleValue();
    }
    ByteBuffer bytes = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
    if (meaning == Meaning.HALF) {
      return Float.float16ToFloat(bytes.getShort());
    }
    if (meaning == Meaning.DURATION) {
      // An interval is months, days and milliseconds, and a month has no fixed length.
      long days = Integer.toUnsignedLong(bytes.getInt(4));
      return bytes.getInt(0) != 0
          ? Double.NaN
          : number(days * DAY * amount + Integer.toUnsignedLong(bytes.getInt(8)));
    }
    long nanosOfDay = bytes.getLong();
    return seconds(
        (bytes.getInt() - JULIAN_DAY_OF_1970) * DAY + nanosOfDay / NANOS, nanosOfDay % NANOS);
  }

  /** Subtracts the origin as integers, since a double cannot hold nanoseconds since 1970. */
  private double seconds(long whole, long ticks) {
    long elapsed = whole - origin;
    return Math.abs(elapsed) < NANOS
        ? (double) (elapsed * amount + ticks) / (double) amount
        : (double) elapsed + (double) ticks / (double) amount;
  }

  private static PageValues plain(PhysicalType stored, long durationTicks) {
    return stored == PhysicalType.INT64 && durationTicks > 0
        ? as(Meaning.DURATION, durationTicks)
        : as(Meaning.PLAIN, 0);
  }

  private static PageValues as(Meaning meaning, long amount) {
    return new PageValues(meaning, amount, 0);
  }

  private static long ticks(LogicalType.TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> 1_000;
      case MICROS -> 1_000_000;
      case NANOS -> NANOS;
    };
  }
}

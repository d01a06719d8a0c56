package dev.rainflow.io.internal.dac;

import dev.rainflow.io.internal.binary.AxisUnit;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The fields of a DAC header, in the byte order that it shows. */
final class DacHeader {
  static final int BYTES = 512;
  static final int MACHINE_AT = 130;

  private static final int RATE_AT = 4;
  private static final int START_AT = 8;
  private static final int STEP_AT = 12;
  private static final int EXACT_COUNT_AT = 124;
  private static final int HAS_UNIT_AT = 134;
  private static final int UNIT_REST_AT = 136;
  private static final int HAS_AXIS_UNIT_AT = 148;
  private static final int VERSION_AT = 190;
  private static final int NAME_AT = 356;
  private static final int UNIT_AT = 432;
  private static final int AXIS_UNIT_AT = 448;
  private static final int NAME_BYTES = 24;
  private static final int UNIT_BYTES = 16;
  private static final int UNIT_REST_BYTES = 12;
  private static final int VALID = -2;
  private static final int LITTLE_ENDIAN_MACHINE = 3;
  private static final int BIG_ENDIAN_MACHINE = 12;

  private final ByteBuffer bytes;

  DacHeader(ByteBuffer bytes) {
    boolean big = bytes.get(MACHINE_AT) == 0 && bytes.get(MACHINE_AT + 1) != 0;
    this.bytes = bytes.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasKnownMachine() {
    int machine = bytes.getShort(MACHINE_AT);
    return machine == LITTLE_ENDIAN_MACHINE || machine == BIG_ENDIAN_MACHINE;
  }

  boolean rateFitsStep() {
    double rate = bytes.getFloat(RATE_AT);
    return rate > 0 && Math.abs(rate * bytes.getFloat(STEP_AT) - 1) < 1e-3;
  }

  /** Returns the number of samples, or -1. Newer files repeat it as an integer, with all digits. */
  long count() {
    if (bytes.getShort(VERSION_AT) > 1 && bytes.getInt(EXACT_COUNT_AT) > 0) {
      return bytes.getInt(EXACT_COUNT_AT);
    }
    double count = bytes.getFloat(0);
    return count >= 0 && count < 0x1p40 && count == Math.rint(count) ? (long) count : -1;
  }

  Coding coding() {
    return new Coding.Plain(NumberType.F32, bytes.order());
  }

  Column column() {
    ByteBuffer unit = ByteBuffer.allocate(UNIT_BYTES + UNIT_REST_BYTES);
    if (bytes.getShort(HAS_UNIT_AT) == VALID) {
      unit.put(bytes.slice(UNIT_AT, UNIT_BYTES)).put(bytes.slice(UNIT_REST_AT, UNIT_REST_BYTES));
    }
    return Column.numbers(
        Names.field(bytes, NAME_AT, NAME_BYTES),
        Names.unbracket(Names.field(unit, 0, unit.capacity())));
  }

  /** The rate is usually exact as a float, and the step is not. */
  Clock clock(Remarks remarks) {
    String unit =
        bytes.getShort(HAS_AXIS_UNIT_AT) == VALID
            ? Names.field(bytes, AXIS_UNIT_AT, UNIT_BYTES)
            : "";
    double seconds = AxisUnit.seconds(unit, remarks);
    double rate = bytes.getFloat(RATE_AT);
    return DescribedTable.evenClock(
        bytes.getFloat(START_AT) * seconds,
        (rate > 0 ? 1 / rate : bytes.getFloat(STEP_AT)) * seconds);
  }
}

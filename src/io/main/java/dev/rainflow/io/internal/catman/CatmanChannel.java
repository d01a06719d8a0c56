package dev.rainflow.io.internal.catman;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The header of one catman channel.
 *
 * @param type null for text and objects, which take {@code width} bytes each
 * @param startDays since 1899-12-30; 0 if unknown
 * @param step in seconds; 0 if unknown
 */
record CatmanChannel(
    String name,
    String unit,
    String comment,
    int rows,
    int format,
    int width,
    @Nullable NumberType type,
    double startDays,
    double step) {
  private static final int DOUBLES = 0;
  private static final int FLOATS = 4;
  private static final int STORAGE_AT = 140;
  private static final int RANGE_BYTES = 2 * Double.BYTES;
  private static final double FULL_SCALE = 32_767;
  private static final double OVERFLOW = -1_000_000;

  static CatmanChannel read(HeaderFields fields) throws RecordingException {
    fields.take(Short.BYTES);
    int rows = fields.i32();
    String name = fields.string();
    String unit = Names.unbracket(fields.string());
    String comment = fields.string();
    int format = fields.i16();
    int width = fields.i16();
    if (rows < 0 || width < 0) {
      throw fields.error("channel '" + name + "' has a negative size; the header is corrupt");
    }
    fields.take(Double.BYTES);
    ByteBuffer extension = fields.take(fields.i32());
    NumberType type =
        type(format, extension.limit() > STORAGE_AT ? extension.get(STORAGE_AT) : 0, fields);
    boolean timed = extension.limit() >= 2 * Double.BYTES;
    skipSensor(fields);
    return new CatmanChannel(
        name,
        unit,
        comment,
        rows,
        format,
        width,
        type,
        timed ? extension.getDouble(0) : 0,
        timed ? extension.getDouble(Double.BYTES) / 1000 : 0);
  }

  long bytes() {
    long values = (long) rows * (type == null ? width : type.bytes());
    return isPacked() ? RANGE_BYTES + values : values;
  }

  boolean hasUnusualSize() {
    return rows > 0 ? format != DOUBLES : type == NumberType.U16;
  }

  /** A time channel's step has passed through a float. */
  boolean sharesTimesWith(CatmanChannel other) {
    return rows == other.rows
        && Double.compare(startDays, other.startDays) == 0
        && (Double.compare(step, other.step) == 0 || Math.abs(step - other.step) <= 2e-7 * step);
  }

  StoredColumn storedAt(long start, BinaryFile file, Remarks remarks) throws IOException {
    if (type == null || rows == 0) {
      String reason = rows == 0 ? "has no samples" : "holds text or objects";
      Column other = Column.of(name, unit, Column.Kind.OTHER).described(reason);
      return new StoredColumn(other, start, 0, Coding.Plain.littleEndian(NumberType.U8));
    }
    Coding coding = Coding.Plain.littleEndian(type);
    if (isPacked() && start + RANGE_BYTES <= file.size()) {
      ByteBuffer range = file.read(start, RANGE_BYTES, "the range of a channel");
      double least = range.getDouble();
      double factor = (range.getDouble() - least) / FULL_SCALE;
      if (least == OVERFLOW && factor > 0) {
        remarks.note(
            "an overflow has coarsened channel '"
                + name
                + "' to steps of "
                + (float) factor
                + "; export it with 4 or 8 bytes");
      }
      coding = new Coding.Scaled(coding, factor, least);
    }
    Column column = Column.numbers(name, unit).described(comment);
    return new StoredColumn(
        column, isPacked() ? start + RANGE_BYTES : start, rows, new WithoutOverflow(coding));
  }

  private boolean isPacked() {
    return type == NumberType.U16 && rows > 0;
  }

  private static @Nullable NumberType type(int format, int storage, HeaderFields fields)
      throws RecordingException {
    if (format != DOUBLES && format != FLOATS) {
      return null;
    }
    return switch (storage) {
      case 0 -> format == FLOATS ? NumberType.F32 : NumberType.F64;
      case 1 -> NumberType.F32;
      case 2 -> NumberType.U16;
      default -> throw fields.error("the export format " + storage + " is not supported");
    };
  }

  /** The scaling that is described here has been applied to the stored values. */
  private static void skipSensor(HeaderFields fields) throws RecordingException {
    int points = Byte.toUnsignedInt(fields.take(3).get(2));
    fields.take(points * Double.BYTES + Short.BYTES);
    fields.counted();
    fields.take(fields.i32());
  }

  private record WithoutOverflow(Coding stored) implements Coding.Converted {
    @Override
    public void convert(double[] values, int from, int to) {
      for (int i = from; i < to; i++) {
        values[i] = values[i] == OVERFLOW ? Double.NaN : values[i];
      }
    }

    @Override
    public String whyMissing() {
      return "the value is catman's overflow mark (-1000000), or no number";
    }
  }
}

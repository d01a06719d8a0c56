package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.column.SampleColumn;
import org.jspecify.annotations.Nullable;

/**
 * A channel that can be read.
 *
 * @param field null for a virtual channel, whose stored value is the record's number
 */
record ChannelDecoder(@Nullable BitField field, ValueConversion conversion, Validity validity) {
  /** Returns null unless the stored values are numbers of whole bytes. */
  @Nullable RowField plainField() {
    return field == null ? null : field.asPlain();
  }

  /** Fills a column, which holds the stored values already if there is a plain field. */
  void decode(Records from, long firstRow, SampleColumn into, int count) {
    if (plainField() == null) {
      stored(from, 0, firstRow, into.writable(count), count);
    }
    conversion.apply(into, count, isInteger());
    if (validity.marksAny(from.buffer, from.start, from.stride, count)) {
      validity.mark(from.buffer, from.start, from.stride, into.editable(count), count);
    }
  }

  @Nullable String whyMissing(Records from, long firstRow, int row) {
    double[] value = {0};
    validity.mark(from.buffer, from.start + row * from.stride, 0, value, 1);
    if (Double.isNaN(value[0])) {
      return "the sample is marked invalid";
    }
    stored(from, row, firstRow, value, 1);
    String text = conversion.text(value[0], isInteger());
    if (text == null) {
      return null;
    }
    return "the stored value "
        + value[0]
        + (text.isEmpty() ? " stands for no number" : " stands for the text '" + text + "'");
  }

  private boolean isInteger() {
    return field == null || field.isInteger();
  }

  private void stored(Records from, int row, long firstRow, double[] into, int count) {
    if (field != null) {
      field.decode(from.buffer, from.start + row * from.stride, from.stride, into, count);
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = (double) (firstRow + row + i);
      }
    }
  }
}

package dev.rainflow.io.internal.mdf;

import org.jspecify.annotations.Nullable;

/**
 * A channel that can be read.
 *
 * @param field null for a virtual channel, whose stored value is the record's number
 */
record ChannelDecoder(@Nullable BitField field, ValueConversion conversion, Validity validity) {
  void decode(Records from, long firstRow, double[] into, int count) {
    stored(from, 0, firstRow, into, count);
    conversion.apply(into, count, isInteger());
    validity.mark(from.buffer, from.start, from.stride, into, count);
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

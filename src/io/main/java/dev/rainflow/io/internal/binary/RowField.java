package dev.rainflow.io.internal.binary;

/** A column that lies so many bytes into each row. */
public record RowField(int offset, Coding coding) {
  /** Returns the chosen columns of rows that hold values of one kind only. */
  public static RowField[] alike(int[] columns, Coding coding) {
    RowField[] fields = new RowField[columns.length];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = new RowField(columns[i] * coding.bytes(), coding);
    }
    return fields;
  }
}

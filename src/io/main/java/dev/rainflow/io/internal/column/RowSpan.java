package dev.rainflow.io.internal.column;

/** The rows of a table from {@code first} up to, but without, {@code end}. */
public record RowSpan(long first, long end) {
  public static final RowSpan ALL = new RowSpan(0, Long.MAX_VALUE);
}

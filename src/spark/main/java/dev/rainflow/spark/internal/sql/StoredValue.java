package dev.rainflow.spark.internal.sql;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that nobody changes, equal by content, for an expression to carry to the executors. */
final class StoredValue implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;

  StoredValue(byte[] bytes) {
    this.bytes = bytes;
  }

  byte[] bytes() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredValue that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return bytes.length + " bytes";
  }
}

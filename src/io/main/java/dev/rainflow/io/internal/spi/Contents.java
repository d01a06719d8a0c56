package dev.rainflow.io.internal.spi;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * What an open file holds. Channels are numbered through the tables in order.
 *
 * @param resource what the format opened besides its source
 */
public record Contents(List<Table> tables, Closeable resource) {
  /** Makes the tables of a resource, which is closed if that fails. */
  public static Contents of(Closeable resource, LibraryCalls.Call<List<Table>> tables)
      throws IOException {
    try {
      return new Contents(tables.run(), resource);
    } catch (IOException | RuntimeException | Error e) {
      try (resource) {
        throw e;
      }
    }
  }

  public static Contents of(Table table) {
    return of(List.of(table));
  }

  public static Contents of(List<Table> tables) {
    return new Contents(tables, () -> {});
  }
}

package dev.rainflow.io.internal.parquet;

import dev.hardwood.metadata.FileMetaData;
import dev.rainflow.io.internal.binary.Literals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What pandas says of its columns in the metadata: which are its index, and which hold periods. */
final class PandasColumns {
  private static final String PERIOD = "period[";

  private List<?> index = List.of();
  private final Map<Object, String> periods = new HashMap<>();

  PandasColumns(FileMetaData footer) {
    String json = footer.keyValueMetadata().get("pandas");
    if (json != null
        && Literals.parse(json) instanceof Map<?, ?> frame
        && frame.get("index_columns") instanceof List<?> names
        && frame.get("columns") instanceof List<?> columns) {
      index = names;
      for (Object column : columns) {
        if (column instanceof Map<?, ?> entry
            && entry.get("field_name") instanceof String name
            && entry.get("numpy_type") instanceof String type
            && type.startsWith(PERIOD)) {
          periods.put(name, type.substring(PERIOD.length()).replace("]", ""));
        }
      }
    }
  }

  /** Returns whether this is pandas' name for an index that has none. */
  static boolean isNameless(String column) {
    return column.startsWith("__index_level_");
  }

  boolean isIndex(String column) {
    return index.contains(column) || isNameless(column);
  }

  /** Returns the frequency of a column of periods, such as "10min". */
  @Nullable String period(String column) {
    return periods.get(column);
  }
}

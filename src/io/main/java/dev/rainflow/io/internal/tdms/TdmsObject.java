package dev.rainflow.io.internal.tdms;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An object of the file: the file itself, a group or a channel. The first walk fills it in. */
final class TdmsObject {
  /** No name for the file, one for a group, and two for a channel. */
  final List<String> path;

  /**
   * Those that bear on values, times and labels, each a Double, a String or a time. Writers spell
   * their names in any letter case.
   */
  final Map<String, Object> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The index of the first values. */
  RawDataIndex index = RawDataIndex.NONE;

  /** The number of values of each field. */
  long[] counts = {};

  /** Where a walk can start that meets all the values. */
  long walkFrom;

  long firstSegment;
  long valuesInFirstSegment;
  LabviewTime firstStamp = LabviewTime.ZERO;
  boolean changesKind;

  /** A property that changed after values had been written under it. */
  @Nullable String changedProperty;

  TdmsObject(List<String> path) {
    this.path = path;
  }

  boolean isChannel() {
    return path.size() == 2;
  }

  long length() {
    long length = counts.length == 0 ? 0 : Long.MAX_VALUE;
    for (long count : counts) {
      length = Math.min(length, count);
    }
    return length;
  }

  String text(String property) {
    return properties.get(property) instanceof String text ? text.strip() : "";
  }

  /** Some writers store every property as text. */
  double number(String property, double absent) {
    Object value = properties.get(property);
    if (value instanceof String text) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException notANumber) {
        return Double.NaN;
      }
    }
    return value instanceof Double number ? number : absent;
  }
}

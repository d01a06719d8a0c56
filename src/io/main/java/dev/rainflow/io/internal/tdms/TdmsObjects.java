package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Unreadable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** All objects of a file, in order of their first mention. */
final class TdmsObjects {
  private static final int MAX_OBJECTS = 2 * Limits.CHANNELS + 1;
  private static final int MAX_PROPERTIES = 2_000_000;
  private static final int MAX_TEXT = 4096;

  private final Map<String, TdmsObject> nodes = new LinkedHashMap<>();
  private int properties;

  TdmsObject node(String path) throws Unreadable {
    TdmsObject node = nodes.get(path);
    if (node == null) {
      if (nodes.size() == MAX_OBJECTS) {
        throw new Unreadable("there are more than " + Limits.CHANNELS + " channels or groups");
      }
      node = new TdmsObject(split(path));
      nodes.put(path, node);
    }
    return node;
  }

  List<TdmsObject> channels() {
    List<TdmsObject> channels = new ArrayList<>(nodes.values());
    channels.removeIf(node -> !node.isChannel());
    return channels;
  }

  /** Returns a channel, its group and the file, as far as they exist. */
  List<TdmsObject> lineage(TdmsObject channel) {
    List<TdmsObject> lineage = new ArrayList<>(List.of(channel));
    for (String path : List.of("/'" + channel.path.getFirst().replace("'", "''") + "'", "/")) {
      TdmsObject parent = nodes.get(path);
      if (parent != null) {
        lineage.add(parent);
      }
    }
    return lineage;
  }

  static boolean keeps(String property) {
    return switch (property.toLowerCase(Locale.ROOT)) {
      case "description", "ni_unitdescription", "unit", "units", "wf_xunit_string", "novaluekey" ->
          true;
      default -> shapesResults(property);
    };
  }

  void set(TdmsObject node, String property, Object value) throws Unreadable {
    Object kept =
        value instanceof String text && text.length() > MAX_TEXT
            ? text.substring(0, MAX_TEXT)
            : value;
    Object before = node.properties.put(property, kept);
    if (before == null) {
      if (++properties > MAX_PROPERTIES) {
        throw new Unreadable("there are more than " + MAX_PROPERTIES + " scaling properties");
      }
    } else if (node.counts.length > 0 && !before.equals(kept) && shapesResults(property)) {
      node.changedProperty = property;
    }
  }

  private static boolean shapesResults(String property) {
    String name = property.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "wf_increment", "wf_start_offset", "wf_start_time" -> true;
      case "unit_string", "ni_number_of_scales", "ni_scaling_status" -> true;
      default -> name.startsWith("ni_scale[");
    };
  }

  /** Splits /'group'/'channel', where a quote within a name is doubled. */
  private static List<String> split(String path) throws Unreadable {
    List<String> names = new ArrayList<>();
    int at = path.equals("/") ? 1 : 0;
    while (at < path.length()) {
      int end = path.indexOf('\'', at + 2);
      while (end >= 0 && path.startsWith("''", end)) {
        end = path.indexOf('\'', end + 2);
      }
      if (!path.startsWith("/'", at) || end < 0 || names.size() == 2) {
        throw new Unreadable("an object's path is not of the form /'group'/'channel'");
      }
      names.add(path.substring(at + 2, end).replace("''", "'"));
      at = end + 1;
    }
    return names;
  }
}

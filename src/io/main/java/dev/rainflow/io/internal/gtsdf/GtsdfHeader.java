package dev.rainflow.io.internal.gtsdf;

import dev.rainflow.io.internal.hdf5.Hdf5File;
import dev.rainflow.io.internal.hdf5.Hdf5Values;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the channels and blocks of a file. */
final class GtsdfHeader {
  private static final String TYPE = "General time series data format";
  private static final Pattern BLOCK_NAME = Pattern.compile("block(\\d{4}|[1-9]\\d{4,8})");

  private GtsdfHeader() {}

  static boolean isGtsdf(Source source) throws IOException {
    Hdf5File file = Hdf5File.open(source);
    return file.guard(
        "the root group", () -> Hdf5Values.text(file.root(), "type").equalsIgnoreCase(TYPE));
  }

  static Table read(Source source, Remarks remarks) throws IOException {
    Hdf5File file = Hdf5File.open(source);
    List<GtsdfBlock> blocks = blocks(file, remarks);
    int channels = blocks.getFirst().channels();
    for (GtsdfBlock block : blocks) {
      if (block.channels() != channels) {
        throw file.error(
            block.name(),
            "it has " + block.channels() + " channels, but the first block has " + channels);
      }
    }
    List<String> names = labels(file, "attribute_names", channels);
    List<String> units = labels(file, "attribute_units", channels);
    List<String> descriptions = labels(file, "attribute_descriptions", channels);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < channels; i++) {
      columns.add(
          Column.numbers(names.get(i), Names.unbracket(units.get(i)))
              .described(descriptions.get(i)));
    }
    return GtsdfTable.of(columns, blocks, remarks);
  }

  private static List<GtsdfBlock> blocks(Hdf5File file, Remarks remarks) throws IOException {
    double declared = Hdf5Values.number(file.root(), "no_blocks", Double.NaN);
    if (Double.isNaN(declared)) {
      throw file.error("the root group", "the attribute no_blocks is missing; the file is corrupt");
    }
    Map<Integer, GtsdfBlock> blocks = new TreeMap<>();
    for (Node child : file.root()) {
      Matcher name = BLOCK_NAME.matcher(child.getName());
      if (!name.matches()) {
        continue;
      }
      int number = Integer.parseInt(name.group(1));
      if (number < declared) {
        blocks.put(
            number, file.guard(child.getName(), () -> GtsdfBlock.read(file, child, remarks)));
      } else {
        remarks.note(child.getName() + " is left out, since no_blocks does not count it");
      }
    }
    if (blocks.isEmpty()) {
      throw file.error("the root group", "it has no block of data");
    }
    if (blocks.size() < declared) {
      int missing = 0;
      while (blocks.containsKey(missing)) {
        missing++;
      }
      remarks.truncated(
          String.format(Locale.ROOT, "at block%04d, which is missing", missing),
          blocks.size() + " of " + (long) declared + " blocks");
    }
    return List.copyOf(blocks.values());
  }

  private static List<String> labels(Hdf5File file, String name, int channels) throws IOException {
    if (!(Hdf5Values.child(file.root(), name) instanceof Dataset dataset)) {
      return Collections.nCopies(channels, "");
    }
    if (dataset.getSize() != channels) {
      throw file.error(
          name, "it has " + dataset.getSize() + " entries for " + channels + " channels");
    }
    return file.guard(name, () -> Hdf5Values.strings(dataset));
  }
}

package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.Interpolation;
import dev.rainflow.io.internal.spi.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads CC blocks, each once, however many channels or tables share it. */
final class Conversions {
  private static final int PARAMETERS = 24;
  private static final int FIRST_REFERENCE = 4;

  /**
   * A conversion and the unit of its result.
   *
   * @param height how deep other conversions are nested in it
   */
  record Entry(ValueConversion conversion, String unit, int height) {}

  private static final Entry NONE = new Entry(ValueConversion.Linear.IDENTITY, "", 0);

  private final Blocks blocks;
  private final Map<Long, Entry> known = new HashMap<>();

  Conversions(Blocks blocks) {
    this.blocks = blocks;
  }

  Entry at(long position) throws IOException {
    return position == 0 ? NONE : at(position, 0);
  }

  private Entry at(long position, int depth) throws IOException {
    Entry entry = known.get(position);
    if (depth + (entry == null ? 0 : entry.height) > Limits.NESTING) {
      throw blocks.file.error(
          position, "conversions are nested more than " + Limits.NESTING + " deep, the limit");
    }
    if (entry == null) {
      entry = read(blocks.read(position, "CC", 8), depth);
      known.put(position, entry);
    }
    return entry;
  }

  private Entry read(MdfBlock block, int depth) throws IOException {
    int type = block.u8(0);
    double[] p = new double[block.u16(6)];
    if (p.length > 0 && block.fields().limit() < PARAMETERS + 8 * p.length) {
      throw blocks.file.error(block.position(), "the CC block is too short for its parameters");
    }
    for (int i = 0; i < p.length; i++) {
      p[i] = block.fields().getDouble(PARAMETERS + 8 * i);
    }
    String unit = blocks.text(block.link(1));
    if (type == 7 || type == 8) {
      return textTable(block, p, type == 7 ? 1 : 2, unit, depth);
    }
    ValueConversion conversion =
        switch (type) {
          case 0 -> ValueConversion.Linear.IDENTITY;
          case 1 -> p.length < 2 ? malformed("linear") : new ValueConversion.Linear(p[0], p[1]);
          case 2 -> p.length < 6 ? malformed("rational") : rational(p);
          case 3 -> ConversionFormula.parse(blocks.text(block.link(FIRST_REFERENCE)));
          case 4, 5 -> table(p, type == 4);
          case 6 -> p.length % 3 != 1 ? malformed("range") : ranges(p);
          case 10, 11 -> new ValueConversion.Text("");
          default -> new ValueConversion.Refused("conversion type " + type + " is not supported");
        };
    return new Entry(conversion, unit, 0);
  }

  private static ValueConversion rational(double[] p) {
    return (x, _) -> ((p[0] * x + p[1]) * x + p[2]) / ((p[3] * x + p[4]) * x + p[5]);
  }

  private static ValueConversion table(double[] p, boolean interpolated) {
    Interpolation table = Interpolation.of(every(2, 0, p), every(2, 1, p));
    if (table == null || p.length % 2 != 0) {
      return malformed("table");
    }
    return interpolated ? (x, _) -> table.linear(x) : (x, _) -> table.nearest(x);
  }

  private static ValueConversion ranges(double[] p) {
    List<ValueConversion> values = new ArrayList<>();
    for (double value : every(3, 2, p)) {
      values.add((_, _) -> value);
    }
    values.add((_, _) -> p[p.length - 1]);
    return new ValueConversion.Choice(every(3, 0, p), every(3, 1, p), values);
  }

  /** Each row of keys, and then the default, refers to a text or to another conversion. */
  private Entry textTable(MdfBlock block, double[] p, int keysPerRow, String ownUnit, int depth)
      throws IOException {
    int rows = p.length / keysPerRow;
    if (p.length % keysPerRow != 0 || block.linkCount() < FIRST_REFERENCE + rows) {
      return new Entry(malformed("text table"), ownUnit, 0);
    }
    List<ValueConversion> choices = new ArrayList<>();
    String unit = ownUnit;
    int height = 0;
    boolean hasNumbers = false;
    for (int row = 0; row <= rows; row++) {
      long link = block.link(FIRST_REFERENCE + row);
      if (link == 0 || !blocks.kind(link).equals("CC")) {
        choices.add(new ValueConversion.Text(blocks.text(link)));
        continue;
      }
      Entry nested = at(link, depth + 1);
      if (nested.conversion instanceof ValueConversion.Refused) {
        return nested;
      }
      choices.add(nested.conversion);
      hasNumbers |= !(nested.conversion instanceof ValueConversion.Text);
      unit = unit.isEmpty() ? nested.unit : unit;
      height = Math.max(height, nested.height + 1);
    }
    double[] lows = every(keysPerRow, 0, p);
    double[] highs = every(keysPerRow, keysPerRow - 1, p);
    return new Entry(
        hasNumbers
            ? new ValueConversion.Choice(lows, highs, choices)
            : new ValueConversion.Text(""),
        unit,
        height);
  }

  /** Returns one column of parameters that form rows of the given width. */
  private static double[] every(int width, int column, double[] parameters) {
    double[] values = new double[parameters.length / width];
    for (int row = 0; row < values.length; row++) {
      values[row] = parameters[row * width + column];
    }
    return values;
  }

  private static ValueConversion malformed(String kind) {
    return new ValueConversion.Refused(
        "the parameters of the " + kind + " conversion are malformed");
  }
}

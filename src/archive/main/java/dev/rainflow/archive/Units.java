package dev.rainflow.archive;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.fatigue.Section;
import dev.rainflow.fatigue.StressConversion;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps counts in different units from being summed. */
final class Units {
  /** A calibration corrects by some per cent. A larger factor converts to another unit. */
  private static final double MOST_RECALIBRATION = 2;

  private static final StressConversion ANY =
      StressConversion.STRESS_ONLY.withYoungsModulus(1.0).withSection(new Section(1));

  private static final Map<String, Double> PREFIXES =
      Map.of(
          "G", 1e9, "M", 1e6, "k", 1e3, "", 1.0, "c", 1e-2, "m", 1e-3, "u", 1e-6, "µ", 1e-6, "μ",
          1e-6);

  /** The units beyond stresses, strains and moments whose prefixes are understood. */
  private static final List<String> BASES = List.of("N", "V", "m", "g", "V/V", "bar");

  private Units() {}

  /** A column's heading may hold its unit, so that another unit makes another name. */
  static boolean differInUnitAlone(ChannelRow stored, ChannelWindows data) {
    return bareName(stored.name(), stored.fileUnit(), stored.unit())
        .equals(bareName(data.name(), data.fileUnit(), data.unit()));
  }

  /** Throws IllegalArgumentException unless the data is in the channel's unit. */
  static void requireSame(ChannelRow stored, ChannelWindows data, Consumer<String> notes) {
    boolean sameScale = isNearOne(data.scale() / stored.scale());
    boolean named = !stored.unit().isEmpty() && !data.unit().isEmpty();
    // Scaling takes a unit's name away, so the file's unit and the factor must tell.
    boolean confirmed = !data.unit().isEmpty() && !data.unit().equals(data.fileUnit());
    boolean same =
        named
            ? alike(stored.unit(), data.unit())
            : alike(stored.fileUnit(), data.fileUnit()) && (sameScale || confirmed);
    if (!same) {
      throw new IllegalArgumentException(
          ("channel "
                  + stored.name()
                  + ": its unit is "
                  + words(data.unit(), data.fileUnit(), data.scale()))
              + (", but in the archive " + words(stored.unit(), stored.fileUnit(), stored.scale()))
              + "; convert it with --scale and name the archive's unit with --unit");
    }
    if (named) {
      requireConverted(stored, data);
    } else if (!sameScale) {
      notes.accept(
          ("its --scale is " + data.scale() + " and the earlier one was " + stored.scale())
              + ("; the stored data names no unit, and is taken to be in " + data.unit() + " too"));
    }
  }

  /** If the files change their unit, the scale must make up for it. */
  private static void requireConverted(ChannelRow stored, ChannelWindows data) {
    String before = stored.fileUnit();
    String now = data.fileUnit();
    if (before.isEmpty() || now.isEmpty() || alike(before, now)) {
      return;
    }
    double wanted = stored.scale() * sizeIn(now, before);
    if (Double.isNaN(wanted)
        ? isNearOne(data.scale() / stored.scale())
        : !isNearOne(data.scale() / wanted)) {
      throw new IllegalArgumentException(
          ("channel "
                  + stored.name()
                  + ": the file has it in "
                  + now
                  + " at --scale "
                  + spelled(data.scale()))
              + (", and earlier ones in "
                  + before
                  + " at --scale "
                  + spelled(stored.scale())
                  + "; give ")
              + (Double.isNaN(wanted)
                  ? "the --scale that converts it"
                  : "--scale " + spelled(wanted))
              + (", or --file-unit " + before + " if that is what the file means"));
    }
  }

  private static String bareName(String name, String... units) {
    String bare = name;
    for (String unit : units) {
      bare = bare.replace("[" + unit + "]", "").replace("(" + unit + ")", "");
    }
    return bare.strip();
  }

  private static boolean isNearOne(double ratio) {
    return Math.abs(ratio) < MOST_RECALIBRATION && Math.abs(1 / ratio) < MOST_RECALIBRATION;
  }

  private static boolean alike(String unit, String other) {
    return unit.equals(other) || sizeIn(unit, other) == 1;
  }

  /** Returns how many of another unit make one of this, or NaN if that is not known. */
  private static double sizeIn(String unit, String other) {
    StressConversion.Quantity quantity = StressConversion.quantityOf(unit);
    if (quantity == StressConversion.quantityOf(other)
        && quantity != StressConversion.Quantity.OTHER) {
      return quantity == StressConversion.Quantity.NONE
          ? 1
          : ANY.megapascalsPer(unit) / ANY.megapascalsPer(other);
    }
    return BASES.stream()
        .mapToDouble(base -> prefixOf(unit, base) / prefixOf(other, base))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double prefixOf(String unit, String base) {
    return unit.endsWith(base)
        ? PREFIXES.getOrDefault(unit.substring(0, unit.length() - base.length()), Double.NaN)
        : Double.NaN;
  }

  private static String words(String unit, String fileUnit, double scale) {
    if (!unit.isEmpty()) {
      return unit;
    }
    return (fileUnit.isEmpty() ? "none" : fileUnit)
        + (scale == 1 ? "" : " times " + spelled(scale));
  }

  private static String spelled(double scale) {
    return Words.number(scale, 12);
  }
}

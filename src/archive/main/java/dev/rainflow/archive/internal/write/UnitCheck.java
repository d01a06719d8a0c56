package dev.rainflow.archive.internal.write;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.archive.internal.store.ChannelRow;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.util.function.Consumer;

/** Keeps counts in different units from being summed. */
final class UnitCheck {
  /** A calibration corrects by some per cent. A larger factor converts to another unit. */
  private static final double MOST_RECALIBRATION = 2;

  private static final Message SCALE = option("--scale");

  private UnitCheck() {}

  /** Throws IllegalArgumentException unless the data is in the channel's unit. */
  static void requireSame(ChannelRow stored, ChannelCounts data, Consumer<Remark> notes) {
    boolean sameScale = isNearOne(data.scale() / stored.scale());
    boolean named = !stored.unit().isEmpty() && !data.unit().isEmpty();
    // Scaling takes a unit's name away, so the file's unit and the factor must tell.
    boolean confirmed = !data.unit().isEmpty() && !data.unit().equals(data.fileUnit());
    boolean same =
        named
            ? Unit.areSame(stored.unit(), data.unit())
            : Unit.areSame(stored.fileUnit(), data.fileUnit()) && (sameScale || confirmed);
    if (!same) {
      throw data.refusal(
          "its unit is " + words(data.unit(), data.fileUnit(), data.scale()),
          ", but in the archive " + words(stored.unit(), stored.fileUnit(), stored.scale()),
          "; convert it with ",
          SCALE,
          " and name the archive's unit with ",
          option("--unit"));
    }
    if (named) {
      requireConverted(stored, data);
    } else if (!sameScale) {
      notes.accept(
          data.note(
              "its ",
              SCALE,
              " is " + data.scale() + " and the earlier one was " + stored.scale(),
              "; the stored data names no unit, and is taken to be in " + data.unit() + " too"));
    }
  }

  /** If the files change their unit, the scale must make up for it. */
  private static void requireConverted(ChannelRow stored, ChannelCounts data) {
    String before = stored.fileUnit();
    String now = data.fileUnit();
    if (before.isEmpty() || now.isEmpty() || Unit.areSame(before, now)) {
      return;
    }
    double wanted = stored.scale() * Unit.ratio(now, before);
    if (Double.isNaN(wanted)
        ? isNearOne(data.scale() / stored.scale())
        : !isNearOne(data.scale() / wanted)) {
      throw data.refusal(
          "the file has it in " + now + " at ",
          SCALE,
          " " + spelled(data.scale()),
          ", and earlier ones in " + before + " at ",
          SCALE,
          " " + spelled(stored.scale()) + "; give ",
          Double.isNaN(wanted)
              ? Message.of("the ", SCALE, " that converts it")
              : Message.of(SCALE, " " + spelled(wanted)),
          ", or ",
          option("--file-unit", "withFileUnit(...)"),
          " " + before + " if that is what the file means");
    }
  }

  private static boolean isNearOne(double ratio) {
    return Math.abs(ratio) < MOST_RECALIBRATION && Math.abs(1 / ratio) < MOST_RECALIBRATION;
  }

  private static String words(String unit, String fileUnit, double scale) {
    if (!unit.isEmpty()) {
      return unit;
    }
    return (fileUnit.isEmpty() ? "none" : fileUnit)
        + (scale == 1 ? "" : " times " + spelled(scale));
  }

  private static String spelled(double scale) {
    return MessageFormats.number(scale, 12);
  }
}

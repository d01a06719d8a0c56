package dev.rainflow.analysis.internal.convert;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.SampleType;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import dev.rainflow.io.internal.write.CsvSpelling;
import dev.rainflow.io.internal.write.RawSampleWriter;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;

/** Refuses or tells what a format cannot hold of a table, before a byte is written. */
final class FormatLosses {
  /** Rounding by more than this share of a channel's span spoils its cycles. */
  private static final double MAX_ROUNDING = 0.005;

  /** In steps. Less is the noise of arithmetic. */
  private static final double UNTOLD_DEVIATION = 1e-3;

  private static final Message JOIN = option("--missing skip", "MissingPolicy.SKIP");

  private final RecordTable table;
  private final String format;

  FormatLosses(RecordTable table, String format) {
    this.table = table;
    this.format = format;
  }

  void note(Object... text) {
    table.columns.getFirst().channel.noteOnRecord(Note.Kind.LEFT_OUT, text);
  }

  void noteDates() {
    if (table.origin != null) {
      ZoneOffset zone =
          table.columns.getFirst().channel.selected().channel().zoneOffset().orElse(null);
      LocalDateTime date =
          LocalDateTime.ofInstant(table.origin, Objects.requireNonNullElse(zone, ZoneOffset.UTC));
      note("dates are not written; times are seconds after " + date, zone == null ? "" : zone);
    }
  }

  /** For a format that marks gaps. */
  void noteMarkedGaps() {
    for (TableColumn column : table.columns) {
      if (column.lacksSamples()) {
        column.channel.note(
            Note.Kind.OTHER,
            "its missing samples are written as NaN, so read the file with ",
            column.splits() ? Fault.SPLIT : JOIN);
      }
    }
  }

  /** For a format that cannot mark gaps. */
  void requireUnbroken() {
    for (TableColumn column : table.columns) {
      if (column.firstRow < 0) {
        throw new Refusal(format + " cannot hold " + column.name() + ", which has no samples");
      }
      if (column.gaps > 0 && column.splits()) {
        throw new Refusal(
            format
                + " cannot hold the "
                + MessageFormats.count(column.gaps, "gap")
                + " in "
                + column.name(),
            "; write CSV or NumPy, or join the stretches with ",
            JOIN);
      }
      if (column.gaps > 0 || column.firstRow > table.first || column.lastRow < table.end - 1) {
        column.channel.note(
            Note.Kind.LEFT_OUT,
            format + " holds no gaps, so they are closed, or filled with the value beside them;",
            " that adds no cycle, but changes the duration");
      }
    }
  }

  /** Returns the step, for a format that has nothing else of time. */
  double requireEvenStep() {
    EvenStep step = EvenStep.of(table);
    if (!step.fits()) {
      throw new Refusal(
          format + " needs an even time step, but ",
          Double.isNaN(step.seconds())
              ? "there is none"
              : "rows lie up to "
                  + MessageFormats.number(step.deviation(), 3)
                  + " steps off the mean one",
          "; write CSV or NumPy, or set a step with ",
          option("--rate"));
    }
    if (step.deviation() > UNTOLD_DEVIATION) {
      note(
          format
              + " has one time step, "
              + MessageFormats.number(step.seconds(), 6)
              + " s, which moves",
          " rows by up to " + MessageFormats.number(step.deviation(), 2) + " of it");
    }
    double start = table.time(table.first);
    if (start != 0) {
      note(
          format + " starts at time 0, where the first row was at ",
          MessageFormats.number(start),
          " s");
    }
    return step.seconds();
  }

  /** Tells how to read a file without a header. */
  void noteRawLayout(boolean thinned) {
    int width = table.columns.size();
    Message layout = option("--interleave " + width, "interleave(" + width + ")");
    EvenStep step = EvenStep.of(table);
    if (step.fits() && !thinned) {
      String rate =
          CsvSpelling.exact(Double.parseDouble(MessageFormats.number(1 / step.seconds(), 12)));
      layout = Message.of(layout, " ", option("--rate " + rate, "and rate(" + rate + ")"));
    } else if (table.isTimed()) {
      layout = Message.of(layout, "; the rows are uneven in time, so no rate gives the duration");
    }
    note("raw samples have no names, units or times; read them with ", layout);
  }

  /** Checks a channel that is stored in a type after division by a scale. */
  void checkRounding(TableColumn column, SampleType type, double scale, Object wayOut) {
    double error = 0;
    for (long row = table.first; row < table.end && type != SampleType.FLOAT64; row++) {
      double value = table.value(column.index, row);
      if (!Double.isNaN(value)) {
        double stored = RawSampleWriter.stored(type, value / scale) * scale;
        if (!Double.isFinite(stored)) {
          throw new Refusal(
              format
                  + " cannot hold "
                  + MessageFormats.number(value, 6)
                  + ", which is sample "
                  + row,
              " of " + column.name() + "; ",
              wayOut);
        }
        error = Math.max(error, Math.abs(stored - value));
      }
    }
    double share = column.max > column.min ? error / (column.max - column.min) : 0;
    String amount =
        (" by up to " + MessageFormats.number(error, 2))
            + (", or " + MessageFormats.number(100 * share, 2) + " % of its span");
    if (share > MAX_ROUNDING) {
      throw new Refusal(format + " would round " + column.name() + amount + "; ", wayOut);
    }
    if (error > 0) {
      column.channel.note(Note.Kind.LEFT_OUT, format + " rounds it" + amount);
    }
  }
}

package dev.rainflow.analysis.internal.coverage;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the user is told of a channel's missing samples, jumps in time and flat stretches. */
public final class CoverageNotes {
  private CoverageNotes() {}

  /** Returns the notes on a channel of the record of this name. */
  public static List<Remark> of(Ledger ledger, String record, String channel) {
    List<Remark> notes = new ArrayList<>();
    Coverage coverage = ledger.coverage();
    if (ledger.firstFault != null) {
      notes.add(missing(ledger, coverage, ledger.firstFault, record).inChannel(channel));
    }
    if (coverage.timeJumps() > 0 && ledger.firstJump != null) {
      notes.add(jumps(ledger, coverage.timeJumps(), ledger.firstJump, record));
    }
    FlatStretches.Flat flat = ledger.flats().suspect();
    if (flat != null) {
      notes.add(flat(flat, ledger.flats().samples(), record).inChannel(channel));
    }
    return notes;
  }

  private static Remark missing(Ledger ledger, Coverage coverage, Fault first, String record) {
    Message kinds = Message.of();
    String separator = "";
    for (Map.Entry<Fault.Kind, Long> entry : ledger.missingByKind.entrySet()) {
      kinds = Message.of(kinds, separator, entry.getValue(), " ", entry.getKey().words);
      separator = ", ";
    }
    String effect =
        ledger.policy() == MissingPolicy.SPLIT
            ? "the stretches between are taken apart"
            : "the neighbours are joined";
    String time =
        ledger.isTimed()
            ? ", and " + MessageFormats.number(ledger.seconds(), 6) + " s have data"
            : "";
    return Remark.on(
            record,
            Note.Kind.MISSING_SAMPLES,
            "missing: " + MessageFormats.count(coverage.missingSamples(), "sample") + " (",
            kinds,
            "), first at " + first.place().within(record) + ": ",
            first.why(),
            "; " + (coverage.countedSamples() == 0 ? "no sample is left" : effect + time))
        .at(first.place().within(record));
  }

  private static Remark jumps(Ledger ledger, long count, Ledger.Jump first, String record) {
    return Remark.on(
            record,
            Note.Kind.TIME_JUMP,
            "time jumps " + (count == 1 ? "" : count + " times, first "),
            "by " + MessageFormats.number(Math.abs(first.seconds()), 6),
            first.seconds() < 0 ? " s back" : " s ahead",
            " at " + first.place().within(record) + "; the stretches are ",
            ledger.policy() == MissingPolicy.SPLIT
                ? "taken apart"
                : Message.of("joined (", Fault.SPLIT, " takes them apart)"),
            ", and the duration leaves the jumps out")
        .at(first.place().within(record));
  }

  private static Remark flat(FlatStretches.Flat flat, long samples, String record) {
    String place = flat.place().within(record);
    return Remark.on(
            record,
            Note.Kind.FLAT_SIGNAL,
            flat.length() == samples
                ? "it is constant"
                : ("it stays at "
                        + MessageFormats.number(flat.level(), 6)
                        + " for "
                        + flat.length())
                    + (" of its " + samples + " samples, from " + place),
            "; if values were lost there, loads are too low and lives too long (",
            option("--max-flat"),
            " takes such stretches as missing)")
        .at(place);
  }
}

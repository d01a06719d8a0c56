package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.coverage.FlatStretches;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;

/**
 * Books long runs of equal samples, and changes nothing. Every preparation has this step. Only a
 * tenth of the signal matters, so it probes at a stride that grows with the signal.
 */
public record FlatWatch() implements Step {
  private static final Place NEVER_NAMED = new Place("", "");

  @Override
  public Message optionName() {
    return Message.of("the search for flat stretches");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.SAMPLE;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    FlatStretches flats = channel.ledger().flats();
    return new Stage(next) {
      @Override
      public void run(RowRun rows) {
        book(rows, flats);
        next.run(rows);
      }
    };
  }

  /** Books the runs at both ends, which may go on, and any that holds two neighbouring probes. */
  private static void book(RowRun rows, FlatStretches flats) {
    SampleColumn values = rows.values();
    int stride = Math.clamp((flats.samples() + rows.size()) / 32, 4, 1 << 28);
    int booked = bookFlat(rows, rows.from(), rows.from(), flats);
    for (int probe = booked; probe + stride < rows.to(); probe = Math.max(probe + stride, booked)) {
      if (values.get(probe) == values.get(probe + stride)) {
        booked = bookFlat(rows, booked, probe, flats);
      }
    }
    if (booked < rows.to()) {
      bookFlat(rows, booked, rows.to() - 1, flats);
    }
  }

  /** Books the run of equal samples that holds a row, and returns its end. */
  private static int bookFlat(RowRun rows, int booked, int row, FlatStretches flats) {
    SampleColumn values = rows.values();
    double level = values.get(row);
    int first = row;
    while (first > booked && values.get(first - 1) == level) {
      first--;
    }
    int end = values.endOfFlat(row, rows.to());
    flats.pass(first - booked);
    // A short run that ends here is too short, or else continues one that has its own place.
    boolean mayBeNamed = end == rows.to() || end - first >= FlatStretches.LEAST_LENGTH;
    Place place = mayBeNamed ? rows.facts().place(first) : NEVER_NAMED;
    flats.add(new FlatStretches.Flat(level, end - first, place));
    return end;
  }
}

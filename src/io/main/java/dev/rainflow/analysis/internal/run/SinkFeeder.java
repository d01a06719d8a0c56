package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.coverage.SignalBreaks;
import dev.rainflow.analysis.internal.step.RowFacts;
import dev.rainflow.analysis.internal.step.RowRun;
import dev.rainflow.analysis.internal.step.Stage;

/** The last stage: keeps the books, and hands the prepared samples to a sink. */
final class SinkFeeder extends Stage implements SignalBreaks {
  private final Ledger ledger;
  private final SignalSink<?> sink;

  SinkFeeder(Ledger ledger, SignalSink<?> sink) {
    super(null);
    this.ledger = ledger;
    this.sink = sink;
  }

  @Override
  public void run(RowRun rows) {
    RowFacts facts = rows.facts();
    SampleRun.Break before =
        ledger.samples(rows.size(), facts.time(rows.from()), facts.time(rows.to() - 1), this);
    sink.accept(new PreparedRun(rows, before, ledger.clock()));
  }

  @Override
  public void missing(Fault fault, long count) {
    ledger.missing(fault, count);
  }

  @Override
  public void jump(Place place, double seconds) {
    ledger.jump(place, seconds);
  }

  @Override
  public void end() {}

  @Override
  public void skip(long count) {
    sink.skip(count);
  }

  @Override
  public void gap() {
    sink.gap();
  }
}

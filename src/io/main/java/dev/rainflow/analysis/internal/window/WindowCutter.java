package dev.rainflow.analysis.internal.window;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.coverage.LedgerCoverage;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.coverage.SignalBreaks;
import dev.rainflow.analysis.internal.run.ChannelState;
import dev.rainflow.analysis.internal.run.PreparedRun;
import dev.rainflow.analysis.internal.step.RowFacts;
import dev.rainflow.analysis.internal.step.RowRun;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.analysis.internal.time.RecordTime;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a signal into windows of time, and gives each a sink and books of its own.
 *
 * @param <R> what a sink makes of a window
 * @param <W> that result with the window's times
 */
public final class WindowCutter<R, W> implements TimedSink<List<W>> {
  private static final int MOST_WINDOWS = 250_000;

  /** In steps: a time so far before an edge is on it, but for rounding. */
  private static final double ROUNDING = 0.01;

  /** Puts a window's times to its result. */
  public interface Dater<R, W> {
    W of(RecordTime start, double end, R result);
  }

  private final ChannelState channel;
  private final double length;
  private final Supplier<SignalSink<R>> sinks;
  private final Dater<R, W> dater;
  private final List<W> results = new ArrayList<>();

  private double anchor = Double.NaN;
  private @Nullable Instant origin;
  private long skipped;
  private long jumpsSeen;
  private Window window;

  /** A sample that would start a window. If the record ends with it, it ends the one before. */
  private @Nullable PreparedRun lone;

  /** The first sink is opened at once, so that its task can refuse, or ask for a pass ahead. */
  public WindowCutter(
      ChannelState channel, double length, Supplier<SignalSink<R>> sinks, Dater<R, W> dater) {
    this.channel = channel;
    this.length = length;
    this.sinks = sinks;
    this.dater = dater;
    window = new Window();
  }

  @Override
  public void accept(SampleRun samples) {
    PreparedRun run = (PreparedRun) samples;
    if (Double.isNaN(anchor)) {
      begin(run);
    }
    if (lone != null) {
      moveTo(window.index + 1);
      window.accept(lone);
      lone = null;
    }
    double slack = ROUNDING * Math.min(length, run.rows().facts().step().usualOrZero());
    for (int from = 0; from < run.size(); ) {
      double index = Math.floor((run.time(from) + slack - anchor) / length);
      int to = RecordTime.firstFrom(run::time, from + 1, run.size(), edge(index + 1) - slack);
      RowRun rows = run.rows().part(run.offset() + from, run.offset() + to);
      SampleRun.Break before = from == 0 ? run.breakBefore() : SampleRun.Break.NONE;
      if (from + 1 == run.size()
          && index == window.index + 1
          && before == SampleRun.Break.NONE
          && run.time(from) <= edge(index) + slack) {
        lone = new PreparedRun(KeptRow.of(rows), before, run.clock());
        return;
      }
      moveTo(index);
      window.jumps += window.isEmpty() ? 0 : channel.ledger().jumps() - jumpsSeen;
      jumpsSeen = channel.ledger().jumps();
      window.missing += skipped;
      window.unsaid = skipped;
      skipped = 0;
      window.accept(new PreparedRun(rows, before, run.clock()));
      from = to;
    }
  }

  private void begin(PreparedRun run) {
    double step = run.rows().facts().step().usualOrZero();
    if (length < (2 - ROUNDING) * step) {
      throw new Refusal(
          option("--window", "a window"),
          " of " + MessageFormats.number(length) + " s holds fewer than two samples, which are ",
          MessageFormats.number(step) + " s apart; make it longer");
    }
    origin = run.origin().orElse(null);
    anchor =
        origin == null
            ? stepsBefore(run.time(0), skipped, step)
            : -((double) origin.getEpochSecond() % length + origin.getNano() / 1e9);
  }

  /** A measured step is a little off, which must not show in a start such as 0. */
  private static double stepsBefore(double time, long steps, double step) {
    double start = time - (double) steps * step;
    return steps > 0 && Math.abs(start - Math.rint(start)) < 1e-6 * step
        ? Math.rint(start) + 0.0
        : start;
  }

  private double edge(double index) {
    return anchor + index * length;
  }

  private void moveTo(double index) {
    if (!window.isEmpty() && index != window.index) {
      endWindow();
      window.sink.close();
      window.closed = true;
      window = new Window();
    }
    window.index = index;
  }

  private void endWindow() {
    if (results.size() == MOST_WINDOWS) {
      throw new Refusal("it has over " + MOST_WINDOWS + " windows; make them longer, or trim it");
    }
    RecordTime start = new RecordTime(edge(window.index), origin);
    try {
      results.add(dater.of(start, edge(window.index + 1), window.sink.finish(window.coverage())));
    } catch (IllegalArgumentException e) {
      String when =
          start.date().map(Instant::toString).orElse(MessageFormats.number(start.seconds()) + " s");
      throw Refusal.causedBy(e, "in the window from " + when + ": ");
    }
  }

  @Override
  public void skip(long count) {
    skipped += count;
  }

  @Override
  public List<W> finish(Coverage coverage) {
    if (window.isEmpty()) {
      throw new Refusal("it has no samples, so it has no windows; check the export");
    }
    if (lone != null) {
      window.accept(lone);
    }
    endWindow();
    return List.copyOf(results);
  }

  @Override
  public void close() {
    if (!window.closed) {
      window.sink.close();
    }
  }

  private final class Window implements SignalBreaks {
    final SignalSink<R> sink = sinks.get();
    final Ledger ledger = new Ledger(channel.steps().missing(), true);
    double index = Double.NaN;
    long missing;
    long jumps;
    boolean closed;

    /** Skipped positions that the sink has yet to hear of. */
    long unsaid;

    boolean isEmpty() {
      return ledger.stretches() == 0;
    }

    void accept(PreparedRun run) {
      ledger.interrupt(run.breakBefore());
      SampleRun.Break before =
          ledger.samples(run.size(), run.time(0), run.time(run.size() - 1), this);
      if (unsaid > 0) {
        skip(unsaid);
        unsaid = 0;
      }
      sink.accept(new PreparedRun(run.rows(), before, run.clock()));
    }

    /** A result keeps its coverage, which must not keep each window's books alive. */
    Coverage coverage() {
      Coverage own = ledger.coverage();
      return new LedgerCoverage(
          own.countedSamples(), missing, own.duration(), own.step(), jumps, channel.ledger());
    }

    @Override
    public void skip(long count) {
      sink.skip(count);
    }

    @Override
    public void gap() {
      sink.gap();
    }
  }

  /** What is known of one row, once its block is gone. */
  private record KeptRow(double seconds, Place where, StepEstimate step, boolean hasStatedStep)
      implements RowFacts {
    static RowRun of(RowRun rows) {
      int row = rows.from();
      SampleColumn value = new SampleColumn();
      value.writable(1)[0] = rows.values().get(row);
      RowFacts facts = rows.facts();
      KeptRow kept =
          new KeptRow(facts.time(row), facts.place(row), facts.step(), facts.hasStatedStep());
      return new RowRun(value, kept, 0, 1);
    }

    @Override
    public double time(int row) {
      return seconds;
    }

    @Override
    public Place place(int row) {
      return where;
    }

    @Override
    public Message whyMissing(int row) {
      throw new AssertionError("a prepared sample is not missing");
    }
  }
}

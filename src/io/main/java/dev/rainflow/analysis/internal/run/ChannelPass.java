package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.source.SelectedChannel;
import dev.rainflow.analysis.internal.step.RowFacts;
import dev.rainflow.analysis.internal.step.RowRun;
import dev.rainflow.analysis.internal.step.Stage;
import dev.rainflow.analysis.internal.step.StepContext;
import dev.rainflow.analysis.internal.step.Steps;
import dev.rainflow.analysis.internal.step.Survey;
import dev.rainflow.analysis.internal.time.RecordClock;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.analysis.internal.time.TimeTrack;
import dev.rainflow.analysis.internal.time.TimedRows;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Message;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One channel on its way through its steps into a sink, and whether it has failed. */
final class ChannelPass implements StepContext {
  private final ChannelState channel;
  private final boolean feedsTask;
  private final Ledger ledger;
  private @Nullable Stage first;
  private @Nullable RuntimeException failure;

  /** One channel of some timed rows, on the record's time axis. */
  private record Facts(String file, TimedRows rows, int column, double offset) implements RowFacts {
    @Override
    public double time(int row) {
      return rows.time(row) + offset;
    }

    @Override
    public Place place(int row) {
      return new Place(file, rows.block().place(row));
    }

    @Override
    public Message whyMissing(int row) {
      return rows.block().reasonMissing(column, row);
    }

    @Override
    public StepEstimate step() {
      return rows.step();
    }

    @Override
    public boolean hasStatedStep() {
      return rows.times() == null;
    }
  }

  private ChannelPass(ChannelState channel, Steps steps, SignalSink<?> sink, boolean feedsTask) {
    this.channel = channel;
    this.feedsTask = feedsTask;
    ledger = new Ledger(steps.missing(), channel().hasTime());
    try {
      first = steps.open(this, new SinkFeeder(ledger, sink));
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  /** Returns the pass that feeds a channel's task. */
  static ChannelPass forTask(ChannelState channel, SignalSink<?> sink) {
    ChannelPass pass = new ChannelPass(channel, channel.steps(), sink, true);
    channel.start(pass.ledger);
    return pass;
  }

  /** Returns a pass for a survey or a piece, which makes no notes and keeps no times. */
  static ChannelPass quiet(ChannelState channel, Steps steps, SignalSink<?> sink) {
    return new ChannelPass(channel, steps, sink, false);
  }

  SelectedChannel selected() {
    return channel.selected();
  }

  /** Takes rows of a file, which may be its first. */
  void accept(String file, TimedRows rows, int column, boolean startsFile) {
    if (failure != null) {
      return;
    }
    try {
      RecordClock clock = ledger.clock();
      double jump = rows.jump();
      if (startsFile) {
        jump = clock.join(rows.block().origin().orElse(null), rows.time(rows.from()), rows.step());
      }
      Facts facts = new Facts(file, rows, column, clock.offset());
      if (startsFile) {
        ledger.beginAt(facts.place(rows.from()));
      }
      if (jump != 0) {
        first().jump(facts.place(rows.from()), jump);
      }
      clock.reach(rows.time(rows.to() - 1), rows.step());
      first().run(new RowRun(rows.block().column(column), facts, rows.from(), rows.to()));
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  void end() {
    try {
      if (failure == null) {
        first().end();
      }
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  boolean isAlive() {
    return failure == null;
  }

  void fail(RuntimeException e) {
    failure = Failures.ofOneChannel(e);
  }

  /** Returns what the pass has covered, or throws what has failed it. */
  Coverage coverage() {
    if (failure != null) {
      throw failure;
    }
    return ledger.coverage();
  }

  private Stage first() {
    return Objects.requireNonNull(first);
  }

  @Override
  public Channel channel() {
    return channel.selected().channel();
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  @Override
  public @Nullable TimeTrack timeTrack() {
    return feedsTask ? channel.timeTrack() : null;
  }

  @Override
  public void trimmed(long rows) {
    channel.trimmed(rows);
  }

  @Override
  public void note(Object... text) {
    if (feedsTask) {
      channel.note(Note.Kind.OTHER, text);
    }
  }

  @Override
  public void atClose(Runnable cleanUp) {
    channel.record().atClose(cleanUp);
  }

  @Override
  public <T> T survey(Survey<T> survey) {
    return channel.record().survey(channel, survey);
  }

  @Override
  public Span overallSpan() {
    return channel.record().span(channel, true);
  }
}

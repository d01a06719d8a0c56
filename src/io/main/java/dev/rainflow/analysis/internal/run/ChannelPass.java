package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.source.SelectedChannel;
import dev.rainflow.analysis.internal.step.FileFacts;
import dev.rainflow.analysis.internal.step.RowRun;
import dev.rainflow.analysis.internal.step.Stage;
import dev.rainflow.analysis.internal.step.StepContext;
import dev.rainflow.analysis.internal.step.Steps;
import dev.rainflow.analysis.internal.step.Survey;
import dev.rainflow.analysis.internal.time.RecordClock;
import dev.rainflow.analysis.internal.time.TimeTrack;
import dev.rainflow.analysis.internal.time.TimedRows;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Note;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One channel on its way through its steps into a sink, and whether it has failed. */
final class ChannelPass implements StepContext {
  private final ChannelState channel;
  private final boolean feedsTask;
  private final Ledger ledger;
  private @Nullable Stage first;
  private @Nullable RuntimeException failure;
  private long rowsTaken;

  private ChannelPass(
      ChannelState channel, Steps steps, Function<Ledger, Stage> last, boolean feedsTask) {
    this.channel = channel;
    this.feedsTask = feedsTask;
    ledger = new Ledger(steps.missing(), channel().hasTime());
    try {
      first = steps.open(this, last.apply(ledger));
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  /** Returns the pass that feeds a channel's task. */
  static ChannelPass forTask(ChannelState channel, SignalSink<?> sink) {
    ChannelPass pass =
        new ChannelPass(channel, channel.steps(), books -> new SinkFeeder(books, sink), true);
    channel.start(pass.ledger);
    return pass;
  }

  /** Returns a pass for a survey or a piece, which makes no notes and keeps no times. */
  static ChannelPass quiet(ChannelState channel, Steps steps, SignalSink<?> sink) {
    return new ChannelPass(channel, steps, books -> new SinkFeeder(books, sink), false);
  }

  /** Returns the pass that prepares an input of a derivation. */
  static ChannelPass forInput(ChannelState channel, Stage track) {
    return new ChannelPass(channel, channel.steps(), _ -> track, true);
  }

  /** Returns the rows that it was given so far. */
  long rows() {
    return rowsTaken;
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
      rowsTaken += rows.to() - rows.from();
      FileFacts facts = new FileFacts(file, rows, column, clock.offset());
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
    if (feedsTask) {
      channel.markAsFailed();
    }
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

package dev.rainflow.analysis;

import dev.rainflow.Classes;
import dev.rainflow.io.Channel;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One channel of one record: of a file, or of several that are concatenated.
 *
 * <p>While a task is at work on it, it is for that task's thread. Afterwards it holds no file, and
 * its names, channel and unit may be read on any thread.
 */
public final class Signal {
  final RowTimes rowTimes = new RowTimes();
  private final String file;
  private final Chosen chosen;
  private final Preparation preparation;
  private @Nullable RecordRun<?> record;
  private @Nullable Classes classes;
  private @Nullable Consumer<String> ownNotes;
  private boolean quiet;
  private boolean started;
  private long trimmed;
  private @Nullable TimeTrack times;

  Signal(RecordRun<?> record, Chosen chosen, Preparation preparation) {
    this.record = record;
    this.file = record.label();
    this.chosen = chosen;
    this.preparation = preparation;
  }

  /** For a channel that was counted earlier, and so has no record. */
  Signal(String name, String unit, Preparation preparation, Consumer<String> notes) {
    this.file = "";
    this.chosen = new Chosen(new CountedChannel(name, unit), name, name);
    this.preparation = preparation;
    this.ownNotes = notes;
  }

  /** Returns the file's name as it was given; for concatenated files, the first and the last. */
  public String file() {
    return file;
  }

  /** Returns the channel's name, or its alias. A repeated name has " #" and the number added. */
  public String name() {
    return chosen.label();
  }

  /** Returns the channel as the (first) file describes it. */
  public Channel channel() {
    return chosen.channel();
  }

  /** Returns the unit after scaling, which is empty if it was scaled and no unit was given. */
  public String unit() {
    return preparation.unitOf(channel().unit());
  }

  /**
   * Returns the extremes in the signal's unit, at the cost of a pass over the record.
   *
   * @throws IllegalStateException outside {@link ChannelTask#open}
   */
  public Span span() {
    requireOpening("span()");
    return record().span(this);
  }

  /**
   * Returns the extremes of the channels of this name in all inputs, at the cost of such passes.
   *
   * @throws IllegalStateException outside {@link ChannelTask#open}
   */
  public Span overallSpan() {
    requireOpening("overallSpan()");
    return record().overallSpan(this);
  }

  /**
   * Converts a position among the samples that the sink has got to one in the untrimmed record.
   * Both count from 0, with skipped positions included.
   */
  public long recordPosition(long position) {
    return position + trimmed;
  }

  /**
   * Returns a function from a position among the samples that the sink has got to its time in
   * seconds, if there is a time axis. The function works until the sink is closed, and throws
   * {@link IndexOutOfBoundsException} for a position that has not been read. Many uneven times are
   * kept in a temporary file.
   *
   * @throws IllegalStateException outside {@link ChannelTask#open}
   */
  public Optional<LongToDoubleFunction> times() {
    requireOpening("times()");
    if (times == null && channel().hasTime()) {
      times = new TimeTrack();
    }
    return Optional.ofNullable(times);
  }

  /**
   * Tells the run's listener something about this channel.
   *
   * @throws IllegalStateException once the record has been closed
   */
  public void note(String sentence) {
    Objects.requireNonNull(sentence);
    noteOnRecord("channel " + name() + ": " + sentence);
  }

  /**
   * Tells the run's listener something about the record, once however many channels say it.
   *
   * @throws IllegalStateException once the record has been closed
   */
  public void noteOnRecord(String sentence) {
    Objects.requireNonNull(sentence);
    if (ownNotes != null) {
      ownNotes.accept(sentence);
    } else if (!quiet) {
      record().note(file() + ": " + sentence);
    }
  }

  /** Returns a twin for a pass ahead of counting, which makes no notes and keeps no times. */
  Signal forSurvey() {
    Signal twin = new Signal(record(), chosen, preparation);
    twin.quiet = true;
    return twin;
  }

  Preparation preparation() {
    return preparation;
  }

  @Nullable TimeTrack timeTrack() {
    return times;
  }

  /** A result may keep its signal, which must not keep the file's buffers. */
  void release() {
    record = null;
    times = null;
    rowTimes.of(null, 0);
  }

  void start() {
    started = true;
  }

  boolean isReadAlone() {
    return record().channelByChannel();
  }

  /** Later, a pass would overwrite the samples in flight, and times would lack their beginning. */
  private void requireOpening(String call) {
    if (started) {
      throw new IllegalStateException(call + " must be called while the task opens its sink");
    }
  }

  private RecordRun<?> record() {
    if (record == null) {
      throw new IllegalStateException("the record has been closed; ask while the task is at work");
    }
    return record;
  }

  @Nullable Classes classes() {
    return classes;
  }

  void classes(@Nullable Classes snappedTo) {
    classes = snappedTo;
  }

  void trimmed(long rows) {
    trimmed = rows;
  }

  @Override
  public String toString() {
    return "Signal[file=" + file + ", name=" + name() + ", unit=" + unit() + "]";
  }
}

package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.inspect.CoarseSampling;
import dev.rainflow.analysis.internal.inspect.Plateaus;
import dev.rainflow.analysis.internal.inspect.SpikeSuspects;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The task of {@code rainflow info}: a channel's extent, and signs of bad data. Immutable. */
public final class Inspection implements ChannelTask<Inspection.Result> {
  /** What was found in one channel. Immutable. */
  public sealed interface Result {
    /** Returns how much of the channel has samples. */
    Coverage coverage();

    /** Returns the extremes in the signal's unit, if it has a sample. */
    Optional<Span> span();

    /**
     * Returns signs of bad data, as phrases for people: missing samples, jumps in time, spikes, and
     * flat or clipped stretches, and sampling so coarse that peaks are lost.
     */
    List<String> warnings();

    /** Returns the same as values. */
    List<Note> warningNotes();
  }

  private record ResultValues(Coverage coverage, Optional<Span> span, List<Note> warningNotes)
      implements Result {
    @Override
    public List<String> warnings() {
      return warningNotes.stream().map(note -> Remark.of(note).text().forJava()).toList();
    }
  }

  private final Preparation preparation;

  private Inspection(Preparation preparation) {
    this.preparation = preparation;
  }

  /**
   * Returns the task, which inspects the samples as prepared. Missing ones never fail it, whatever
   * the preparation says.
   */
  public static Inspection of(Preparation preparation) {
    return new Inspection(preparation.toBuilder().missing(MissingPolicy.SKIP).build());
  }

  @Override
  public Preparation preparation() {
    return preparation;
  }

  @Override
  public SignalSink<Result> open(Signal signal) {
    signal.state.omitNotes(Note.Kind.FLAT_SIGNAL);
    return new Inspector(signal);
  }

  private static final class Inspector implements SignalSink<Result> {
    private final Signal signal;
    private final Plateaus plateaus = new Plateaus();
    private final SpikeSuspects spikes = new SpikeSuspects();
    private final CoarseSampling sampling = new CoarseSampling();
    private long position;

    Inspector(Signal signal) {
      this.signal = signal;
    }

    @Override
    public void accept(double[] samples, int offset, int length) {
      for (int i = 0; i < length; i++) {
        plateaus.add(samples[offset + i], position + i);
        spikes.add(samples[offset + i], position + i);
        sampling.add(samples[offset + i]);
      }
      position += length;
    }

    @Override
    public void skip(long count) {
      position += count;
      plateaus.endRun();
      spikes.restart();
      sampling.restart();
    }

    @Override
    public Result finish(Coverage coverage) {
      plateaus.endRun();
      List<Note> warnings = new ArrayList<>();
      BiConsumer<Note.Kind, Object> warn =
          (kind, text) ->
              warnings.add(Remark.on(signal.file(), kind, text).inChannel(signal.name()));
      if (coverage.missingSamples() > 0) {
        warn.accept(
            Note.Kind.MISSING_SAMPLES,
            MessageFormats.count(coverage.missingSamples(), "sample") + " missing");
      }
      if (coverage.timeJumps() > 0) {
        warn.accept(
            Note.Kind.TIME_JUMP, MessageFormats.count(coverage.timeJumps(), "gap") + " in time");
      }
      if (signal.channel().role() == Channel.Role.DATA) {
        // A spike alone can make a signal look coarse.
        spikes
            .warning(signal)
            .or(sampling::warning)
            .ifPresent(text -> warn.accept(Note.Kind.OTHER, text));
        plateaus
            .warnings(signal, coverage.countedSamples())
            .forEach(text -> warn.accept(Note.Kind.FLAT_SIGNAL, text));
      }
      return new ResultValues(coverage, plateaus.span(), List.copyOf(warnings));
    }
  }
}

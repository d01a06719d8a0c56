package dev.rainflow.analysis.internal.statistics;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.analysis.internal.time.RecordTime;
import dev.rainflow.io.internal.message.Refusal;

/** Finds the first lowest and the first highest sample of a signal. */
public final class ExtremeSamples implements TimedSink<ExtremeSamples> {
  /** A sample, whose position counts from the first that the sink got, with the skipped ones. */
  public record Sample(double value, long position, RecordTime moment) {}

  private Sample lowest = new Sample(Double.POSITIVE_INFINITY, 0, RecordTime.UNKNOWN);
  private Sample highest = new Sample(Double.NEGATIVE_INFINITY, 0, RecordTime.UNKNOWN);
  private long position;

  @Override
  public void accept(SampleRun samples) {
    accept(samples, samples.array());
  }

  /** Takes a run whose array is at hand. */
  public void accept(SampleRun samples, double[] values) {
    int offset = samples.offset();
    double low = lowest.value;
    double high = highest.value;
    int lowAt = -1;
    int highAt = -1;
    for (int i = 0, size = samples.size(); i < size; i++) {
      double value = values[offset + i];
      if (value < low) {
        low = value;
        lowAt = i;
      }
      if (value > high) {
        high = value;
        highAt = i;
      }
    }
    lowest = lowAt < 0 ? lowest : sample(samples, lowAt, low);
    highest = highAt < 0 ? highest : sample(samples, highAt, high);
    position += samples.size();
  }

  private Sample sample(SampleRun samples, int index, double value) {
    return new Sample(
        value,
        position + index,
        new RecordTime(samples.time(index), samples.origin().orElse(null)));
  }

  @Override
  public void skip(long count) {
    position += count;
  }

  @Override
  public ExtremeSamples finish(Coverage coverage) {
    if (coverage.countedSamples() == 0) {
      throw new Refusal("it has no samples, so it has no statistics; check the export");
    }
    return this;
  }

  public Sample lowest() {
    return lowest;
  }

  public Sample highest() {
    return highest;
  }
}

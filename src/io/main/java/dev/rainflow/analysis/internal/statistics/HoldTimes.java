package dev.rainflow.analysis.internal.statistics;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.SampleRun;
import dev.rainflow.io.internal.message.Refusal;

/**
 * Gives each sample the seconds for which it is held: until the next one, or for the usual step at
 * the end of a stretch. So a run's last sample waits for what follows it.
 */
final class HoldTimes {
  /** Takes samples with their times and their seconds, in arrays that it must not keep. */
  interface Receiver {
    void accept(double[] values, double[] times, double[] seconds, int size);
  }

  private static final int BLOCK = 1024;

  private final Receiver receiver;
  private final double[] values = new double[BLOCK + 1];
  private final double[] times = new double[BLOCK + 1];
  private final double[] seconds = new double[BLOCK + 1];
  private int waiting;
  private double step;

  HoldTimes(Receiver receiver) {
    this.receiver = receiver;
  }

  void accept(SampleRun samples) {
    if (samples.breakBefore() != SampleRun.Break.NONE) {
      endStretch();
    }
    step = samples.step();
    double[] array = samples.array();
    for (int from = 0; from < samples.size(); from += BLOCK) {
      int size = Math.min(BLOCK, samples.size() - from);
      System.arraycopy(array, samples.offset() + from, values, waiting, size);
      for (int i = 0; i < size; i++) {
        times[waiting + i] = samples.time(from + i);
      }
      int last = waiting + size - 1;
      for (int i = 0; i < last; i++) {
        seconds[i] = times[i + 1] - times[i];
      }
      if (last > 0) {
        receiver.accept(values, times, seconds, last);
      }
      values[0] = values[last];
      times[0] = times[last];
      waiting = 1;
    }
  }

  void endStretch() {
    if (waiting > 0) {
      if (!(step > 0)) {
        throw new Refusal("its times show no step to hold a sample for; give ", option("--rate"));
      }
      waiting = 0;
      seconds[0] = step;
      receiver.accept(values, times, seconds, 1);
    }
  }
}

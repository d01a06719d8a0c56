package dev.rainflow.analysis.internal.step;

import static dev.rainflow.internal.filter.SincInterpolator.REACH;
import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.internal.filter.SincInterpolator;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;

/**
 * Puts {@code factor - 1} values between each two neighbours, and none beyond the ends of a
 * stretch, so the duration stays. The sample at position p moves to p times the factor, also after
 * gaps.
 */
public record Upsample(int factor) implements Step {
  private static final int LARGEST = 1000;

  public Upsample {
    if (factor < 1 || factor > LARGEST) {
      throw new Refusal(option("--upsample"), " must be from 1 to " + LARGEST + ", not " + factor);
    }
  }

  @Override
  public Message optionName() {
    return option("--upsample");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.HISTORY;
  }

  @Override
  public int rateFactor() {
    return factor;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    return new Upsampler(this, channel.ledger(), next);
  }

  private static final class Upsampler extends EvenStretches {
    private final int factor;
    private final Ledger ledger;
    private final SincInterpolator interpolator;
    private final SampleColumn dense = new SampleColumn();

    /** From {@code REACH} up to {@code end}, the samples that wait; around them, neighbours. */
    private final double[] samples;

    private final double[] times;
    private int end;
    private long passed;
    private StepEstimate step = StepEstimate.UNKNOWN;
    private boolean statedStep;

    Upsampler(Upsample upsample, Ledger ledger, Stage next) {
      super(upsample.optionName(), next);
      this.ledger = ledger;
      factor = upsample.factor;
      interpolator = new SincInterpolator(factor);
      samples = new double[Math.max(2 * REACH, 8192 / factor) + 3 * REACH];
      times = new double[samples.length];
    }

    @Override
    void begin(double seconds) {
      end = REACH;
      passed = 0;
    }

    @Override
    void take(RowRun rows) {
      RowFacts facts = rows.facts();
      StepEstimate coarse = facts.step();
      step = new StepEstimate(coarse.usual() / factor, coarse.longest() / factor, coarse.even());
      statedStep = facts.hasStatedStep();
      double[] values = rows.doubles();
      for (int row = rows.from(); row < rows.to(); ) {
        for (; row < rows.to() && end < samples.length - REACH; row++, end++) {
          samples[end] = values[row];
          times[end] = facts.time(row);
        }
        int ready = end - 2 * REACH;
        if (ready > 0) {
          if (passed == 0) {
            SincInterpolator.mirror(samples, REACH, -1);
          }
          pass(ready, ready * factor);
          end -= ready;
          System.arraycopy(samples, ready, samples, 0, end);
          System.arraycopy(times, ready, times, 0, end);
        }
      }
    }

    @Override
    void finish() {
      if (passed == 0) {
        SincInterpolator.mirrorEnds(samples, REACH, end);
      } else {
        SincInterpolator.mirror(samples, end - 1, 1);
      }
      pass(end - REACH, (end - REACH - 1) * factor + 1);
      ledger.leaveEmpty(factor - 1);
    }

    @Override
    public void missing(Fault fault, long count) {
      super.missing(fault, count);
      ledger.leaveEmpty(count * (factor - 1));
    }

    /** Hands on the first values that so many waiting samples give. */
    private void pass(int count, int values) {
      interpolator.apply(samples, REACH, REACH + count, dense.writable(count * factor));
      long first = passed;
      RowFacts facts =
          new DelayedFacts(this::time, start(), row -> first + row / factor, step, statedStep);
      next().run(new RowRun(dense, facts, 0, values).requireFinite("between its samples"));
      passed += count;
    }

    private double time(int row) {
      int at = REACH + row / factor;
      int phase = row % factor;
      return phase == 0 ? times[at] : times[at] + (times[at + 1] - times[at]) * phase / factor;
    }
  }
}

package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;

/** Subtracts the least-squares line: against time, or against position without a time axis. */
public record Detrend() implements Step {
  private static final Survey<LineFit> FIT =
      new Survey<>(Detrend.class, steps -> steps.find(Detrend.class).isPresent(), LineFit::new);

  @Override
  public Message optionName() {
    return option("--detrend");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.RECORD;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    LineFit line = channel.survey(FIT);
    return new Stage(next) {
      private final SampleColumn detrended = new SampleColumn();
      private long position;

      @Override
      public void run(RowRun rows) {
        double[] values = rows.doubles();
        double[] into = detrended.writable(rows.to());
        for (int row = rows.from(); row < rows.to(); row++) {
          into[row] = values[row] - line.at(abscissa(rows.facts().time(row), position++));
        }
        next.run(rows.with(detrended).requireFinite(rows, "when the line is subtracted"));
      }

      @Override
      public void missing(Fault fault, long count) {
        position += count;
        next.missing(fault, count);
      }

      @Override
      public void end() {
        channel.note(
            "a line was subtracted, with mean " + MessageFormats.number(line.meanY, 6),
            " and slope " + MessageFormats.number(line.slope(), 6),
            channel.channel().hasTime() ? " per second" : " per sample");
        next.end();
      }
    };
  }

  private static double abscissa(double time, long position) {
    return Double.isNaN(time) ? (double) position : time;
  }

  /** Sums about the running means, so that a large offset costs no digits. */
  private static final class LineFit implements TimedSink<LineFit> {
    private long position;
    private double count;
    private double meanX;
    private double meanY;
    private double squaresX;
    private double products;

    @Override
    public void accept(SampleRun samples) {
      double[] values = samples.array();
      for (int i = 0; i < samples.size(); i++) {
        double x = abscissa(samples.time(i), position++);
        double y = values[samples.offset() + i];
        double dx = x - meanX;
        double share = 1 / ++count;
        meanX += dx * share;
        meanY += (y - meanY) * share;
        squaresX += dx * (x - meanX);
        products += dx * (y - meanY);
      }
    }

    @Override
    public void skip(long samples) {
      position += samples;
    }

    @Override
    public LineFit finish(Coverage coverage) {
      return this;
    }

    double slope() {
      return squaresX > 0 ? products / squaresX : 0;
    }

    double at(double x) {
      return meanY + slope() * (x - meanX);
    }
  }
}

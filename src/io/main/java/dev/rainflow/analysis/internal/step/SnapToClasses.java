package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.Classes;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves each sample to the midpoint of its class.
 *
 * @param given the classes, or null for so many that span all inputs
 */
public record SnapToClasses(int count, @Nullable Classes given) implements Step {
  @Override
  public Message optionName() {
    return given == null ? Message.of("automatic ", option("--classes")) : option("--classes");
  }

  @Override
  public Preparation.Reach reach() {
    return given == null ? Preparation.Reach.RECORD : Preparation.Reach.SAMPLE;
  }

  public Classes classes(Supplier<Span> overallSpan) {
    if (given != null) {
      return given;
    }
    Span span = overallSpan.get();
    return Classes.spanning(count, span.minimum(), span.maximum());
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    return new Snapper(classes(channel::overallSpan), next);
  }

  private static final class Snapper extends Stage {
    private final SampleColumn snapped = new SampleColumn();
    private final Classes classes;
    private @Nullable Place firstOutside;
    private double outsideValue;
    private double minimum = Double.POSITIVE_INFINITY;
    private double maximum = Double.NEGATIVE_INFINITY;

    Snapper(Classes classes, Stage next) {
      super(next);
      this.classes = classes;
    }

    @Override
    public void run(RowRun rows) {
      double[] values = rows.doubles();
      double[] into = snapped.writable(rows.to());
      for (int row = rows.from(); row < rows.to(); row++) {
        minimum = Math.min(minimum, values[row]);
        maximum = Math.max(maximum, values[row]);
        int index = classes.indexOf(values[row]);
        if (index < 0 && firstOutside == null) {
          firstOutside = rows.facts().place(row);
          outsideValue = values[row];
        }
        into[row] = classes.midpoint(index);
      }
      if (firstOutside == null) {
        next().run(rows.with(snapped));
      }
    }

    /** Fails only now, when the limits that would hold every sample are known. */
    @Override
    public void end() {
      if (firstOutside != null) {
        Classes fitting = Classes.spanning(classes.count(), minimum, maximum);
        String offset = MessageFormats.number(fitting.offset());
        String width = MessageFormats.number(fitting.width());
        throw new SampleRefusal(
            firstOutside,
            MessageFormats.number(outsideValue) + " lies outside the classes, which run from ",
            MessageFormats.number(classes.offset())
                + " to "
                + MessageFormats.number(classes.limit(classes.count()))
                + "; ",
            option(
                "--class-offset " + offset + " --class-width " + width,
                "an offset of " + offset + " and a width of " + width),
            " would hold every sample");
      }
      next().end();
    }
  }
}

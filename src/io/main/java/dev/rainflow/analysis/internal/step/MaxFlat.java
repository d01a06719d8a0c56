package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Takes equal samples that span more than so many seconds as missing, as from a frozen sensor. */
public record MaxFlat(double seconds) implements Step {
  /** Of a step, so that rounded times do not decide. */
  private static final double TOLERANCE = 1e-3;

  /** The most equal samples that can wait for the limit: 200 MB. */
  private static final int MOST_HELD = 10_000_000;

  @Override
  public Message optionName() {
    return option("--max-flat");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.STREAM;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    if (!channel.channel().hasTime()) {
      throw new Refusal(
          optionName(), " needs a time axis; give ", option("--rate"), " or ", option("--time"));
    }
    return new FlatFilter(this, next);
  }

  /** A stretch stays one across missing samples and jumps, but only time with data counts. */
  private static final class FlatFilter extends Stage {
    private final MaxFlat limit;

    /** The latest equal samples while they are within the limit, with the breaks among them. */
    private final HeldSamples held = new HeldSamples();

    private final Deque<HeldBreak> breaks = new ArrayDeque<>();
    private double level = Double.NaN;
    private double flatSeconds;

    /** That of the latest sample; NaN after a break. */
    private double lastTime = Double.NaN;

    /** Set once the current stretch has passed the limit. */
    private @Nullable Fault frozen;

    private record HeldBreak(int samplesBefore, Runnable tell) {}

    FlatFilter(MaxFlat limit, Stage next) {
      super(next);
      this.limit = limit;
    }

    @Override
    public void run(RowRun rows) {
      double[] values = rows.doubles();
      int unsent = rows.from();
      for (int first = rows.from(), end; first < rows.to(); first = end) {
        end = first + 1;
        while (end < rows.to() && values[end] == values[first]) {
          end++;
        }
        boolean continues = first == rows.from() && values[first] == level;
        if (first == rows.from() && !continues) {
          flush();
        }
        if (continues
            || end == rows.to()
            || (end > first + 1 && isTooLong(span(rows, first, end), rows))) {
          if (unsent < first) {
            next().run(rows.part(unsent, first));
          }
          takeFlat(rows.part(first, end));
          unsent = end;
          if (end < rows.to()) {
            flush();
          }
        }
      }
    }

    private void takeFlat(RowRun rows) {
      double start = rows.facts().time(rows.from());
      level = rows.values().get(rows.from());
      flatSeconds +=
          span(rows, rows.from(), rows.to()) + (Double.isNaN(lastTime) ? 0 : start - lastTime);
      lastTime = rows.facts().time(rows.to() - 1);
      Place place = held.size() > 0 ? held.place(0) : rows.facts().place(rows.from());
      if (frozen == null && isTooLong(flatSeconds, rows)) {
        Message why =
            Message.of(
                "it stays at " + MessageFormats.number(level) + " for longer than ",
                limit.optionName());
        frozen = new Fault(Fault.Kind.FLAT, place, why);
        release();
      }
      if (frozen != null) {
        next().missing(frozen, rows.size());
      } else if (held.size() + breaks.size() + rows.size() > MOST_HELD) {
        throw new SampleRefusal(
            place, "over 10 million samples are equal within ", limit.optionName(), "; shorten it");
      } else {
        for (int row = rows.from(); row < rows.to(); row++) {
          held.add(rows, row, place);
        }
      }
    }

    @Override
    public void missing(Fault fault, long count) {
      afterHeld(() -> next().missing(fault, count));
    }

    @Override
    public void jump(Place place, double seconds) {
      afterHeld(() -> next().jump(place, seconds));
    }

    @Override
    public void end() {
      flush();
      next().end();
    }

    private void afterHeld(Runnable tell) {
      lastTime = Double.NaN;
      breaks.add(new HeldBreak(held.size(), tell));
      if (held.size() == 0) {
        release();
      } else if (breaks.size() > held.size() + MOST_HELD / 1000) {
        flush(); // The sensor has been silent for long, so this stretch is over.
      }
    }

    /** Ends the current stretch. */
    private void flush() {
      release();
      level = Double.NaN;
      lastTime = Double.NaN;
      flatSeconds = 0;
      frozen = null;
    }

    /** Passes on all that is held, in order: the samples as missing if they are frozen. */
    private void release() {
      int sent = 0;
      for (HeldBreak each; (each = breaks.poll()) != null; sent = each.samplesBefore) {
        send(sent, each.samplesBefore);
        each.tell.run();
      }
      send(sent, held.size());
      held.drop(held.size());
    }

    private void send(int from, int to) {
      if (from < to && frozen != null) {
        next().missing(frozen, to - from);
      } else if (from < to) {
        next().run(held.rows(from, to));
      }
    }

    private boolean isTooLong(double seconds, RowRun rows) {
      return seconds > limit.seconds + TOLERANCE * rows.facts().step().usualOrZero();
    }

    private static double span(RowRun rows, int first, int end) {
      return rows.facts().time(end - 1) - rows.facts().time(first);
    }
  }
}

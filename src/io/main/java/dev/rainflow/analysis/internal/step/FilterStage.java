package dev.rainflow.analysis.internal.step;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.internal.filter.Butterworth;
import dev.rainflow.internal.filter.FilterBuffer;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Filters samples as they come, and settles anew on each stretch. */
class FilterStage extends EvenStretches {
  static final String WHEN = "in the filter";
  private static final SampleLayout DOUBLES =
      SampleLayout.of(SampleType.FLOAT64).withOrder(ByteOrder.nativeOrder());

  private final Filter settings;
  private final StepContext channel;
  private final SampleColumn filtered = new SampleColumn();
  private @Nullable Butterworth filter;
  private double designedStep;
  private long stretches;

  FilterStage(Filter settings, StepContext channel, Stage next) {
    super(settings.optionName(), next);
    this.settings = settings;
    this.channel = channel;
  }

  final Butterworth filter() {
    return Objects.requireNonNull(filter);
  }

  @Override
  final void begin(double step) {
    if (step != designedStep) {
      filter = settings.design(step);
      designedStep = step;
    }
    filter().restart();
    stretches++;
  }

  @Override
  void take(RowRun rows) {
    try (FilterBuffer buffer = new FilterBuffer()) {
      filtered.store(buffer.values(), DOUBLES);
      for (int from = rows.from(), count; from < rows.to(); from += count) {
        count = Math.min(rows.to() - from, buffer.capacity());
        rows.values().widenTo(from, from + count, buffer.values());
        filter().apply(buffer, count);
        RowFacts facts = new ShiftedFacts(rows.facts(), from);
        next().run(new RowRun(filtered, facts, 0, count).requireFinite(WHEN));
      }
    }
  }

  @Override
  void finish() {}

  @Override
  public void end() {
    super.end();
    if (stretches > 1) {
      channel.note(
          "the filter started again, settled, after " + MessageFormats.count(stretches - 1, "gap"));
    }
  }

  /** The facts of rows that have moved to the start of the buffer. */
  private record ShiftedFacts(RowFacts source, int first) implements RowFacts {
    @Override
    public double time(int row) {
      return source.time(first + row);
    }

    @Override
    public Place place(int row) {
      return source.place(first + row);
    }

    @Override
    public Message whyMissing(int row) {
      return source.whyMissing(first + row);
    }

    @Override
    public StepEstimate step() {
      return source.step();
    }

    @Override
    public boolean hasStatedStep() {
      return source.hasStatedStep();
    }
  }
}

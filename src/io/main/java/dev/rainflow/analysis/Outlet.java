package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.TimedSink;
import dev.rainflow.analysis.internal.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last stage: applies the policy for missing samples, keeps the books, and feeds the sink. */
final class Outlet implements Stage {
  private final Signal signal;
  private final SignalSink<?> sink;
  private final Conversion conversion;
  private final MissingPolicy policy;
  private final double[] buffer;
  private final Map<Fault.Kind, Long> missingByKind = new EnumMap<>(Fault.Kind.class);
  private @Nullable Fault firstFault;
  private long samples;
  private long missing;
  private long skipped;
  private long stretches;
  private boolean broken = true;
  private double stretchStart;
  private double lastTime;
  private double duration;
  private long jumps;
  private long jumpsBeforeLastSample;
  private String firstJump = "";

  /** The buffer is shared by the channels of a pass. */
  Outlet(Signal signal, SignalSink<?> sink, Conversion conversion, double[] buffer) {
    this.signal = signal;
    this.sink = sink;
    this.conversion = conversion;
    this.policy = signal.preparation().missing;
    this.buffer = buffer;
  }

  @Override
  public void run(Rows rows, int from, int to) {
    if (broken) {
      beginStretch(rows.time(from));
    }
    lastTime = rows.time(to - 1);
    if (!signal.preparation().changesValues()) {
      feed(rows.values(), from, to - from, rows, 0);
    } else {
      for (int row = from; row < to; row += buffer.length) {
        int count = Math.min(buffer.length, to - row);
        if (conversion.apply(rows, row, count, samples + missing + row - from, buffer)) {
          feed(buffer, 0, count, rows, row);
        }
      }
    }
    samples += to - from;
  }

  @Override
  public void missing(long count, Fault fault) {
    if (policy == MissingPolicy.FAIL) {
      throw fault.asFailure();
    }
    firstFault = firstFault == null ? fault : firstFault;
    missingByKind.merge(fault.kind(), count, Long::sum);
    missing += count;
    skipped += count;
    broken = true;
  }

  @Override
  public void jump(Place place, double seconds) {
    if (jumps++ == 0) {
      firstJump =
          ("by " + Words.number(Math.abs(seconds), 6) + " s " + (seconds < 0 ? "back" : "ahead"))
              + (" at " + place.within(signal.file()));
    }
    broken = true;
  }

  @Override
  public void end() {
    duration += lastTime - stretchStart;
    conversion.end();
    boolean split = policy == MissingPolicy.SPLIT;
    if (firstFault != null) {
      List<String> kinds = new ArrayList<>();
      missingByKind.forEach((kind, count) -> kinds.add(count + " " + kind.words));
      signal.note(
          ("missing: " + Words.count(missing, "sample") + " (" + String.join(", ", kinds) + ")")
              + (", first at " + firstFault.place().within(signal.file()) + ": " + firstFault.why())
              + (samples == 0
                  ? "; no sample is left"
                  : split
                      ? "; the stretches between are taken apart"
                      : "; the neighbours are joined")
              + (signal.channel().hasTime() && samples > 0
                  ? ", and " + Words.number(duration, 6) + " s have data"
                  : ""));
    }
    if (jumpsBeforeLastSample > 0) {
      signal.noteOnRecord(
          ("time jumps "
                  + (jumpsBeforeLastSample == 1 ? "" : jumpsBeforeLastSample + " times, first ")
                  + firstJump)
              + (split
                  ? "; the stretches are taken apart"
                  : "; the stretches are joined (--missing split takes them apart)")
              + ", and the duration leaves the jumps out");
    }
  }

  Coverage coverage() {
    return CoverageValues.of(
        samples,
        missing,
        stretches,
        signal.channel().hasTime() ? duration : Double.NaN,
        jumpsBeforeLastSample);
  }

  /** Index 0 of the values is the given row. */
  private void feed(double[] values, int offset, int length, Rows rows, int firstRow) {
    if (sink instanceof TimedSink<?> timed) {
      timed.accept(values, offset, length, signal.rowTimes.of(rows, firstRow));
    } else {
      sink.accept(values, offset, length);
    }
  }

  /** The sink hears of a break only if samples follow it. */
  private void beginStretch(double time) {
    if (stretches++ > 0 && policy == MissingPolicy.SPLIT) {
      sink.gap();
    }
    if (skipped > 0) {
      sink.skip(skipped);
    }
    duration += lastTime - stretchStart;
    stretchStart = time;
    jumpsBeforeLastSample = jumps;
    skipped = 0;
    broken = false;
  }
}

package dev.rainflow.bench;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import dev.rainflow.BinEdges;
import dev.rainflow.CycleBatch;
import dev.rainflow.CycleHistogram;
import dev.rainflow.Rainflow;
import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueMode;
import dev.rainflow.SampleType;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.SnCurve;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** One pass over a signal, which ends in a number. */
@FunctionalInterface
interface Work {
  int SHORT_SIGNAL = 6000;

  double run() throws Throwable;

  static Work named(String name, MemorySegment signal) {
    if (name.contains("/")) {
      return LayoutWork.named(name, signal);
    }
    return switch (name) {
      case "read-once" -> () -> Baselines.readOnce(signal);
      case "textbook" -> () -> Baselines.textbook(signal);
      case "sketch" -> Baselines.sketch(signal);
      case "float64" -> loads(signal, SampleType.FLOAT64, 4);
      case "float32" -> loads(narrowed(signal, SampleType.FLOAT32), SampleType.FLOAT32, 4);
      case "int16" -> loads(narrowed(signal, SampleType.INT16), SampleType.INT16, 4);
      case "six-exponents" -> loads(signal, SampleType.FLOAT64, 3, 4, 5, 6, 10, 12);
      case "m=3.5" -> loads(signal, SampleType.FLOAT64, 3.5);
      case "m=8.7" -> loads(signal, SampleType.FLOAT64, 8.7);
      case "histogram" ->
          load(RainflowContext.builder().histogram(), signal, SampleType.FLOAT64, 4);
      case "two-slopes" -> twoSlopes(signal);
      case "range-mean" -> rangeMean(signal);
      case "sink" -> listed(signal);
      case "short-signals" -> shortSignals(signal);
      case "blocks" -> LiveBlocks.toContext(signal);
      case "timeline" -> LiveBlocks.toTimeline(signal, 1);
      case "timeline-late" -> LiveBlocks.toTimeline(signal, 20);
      case "one-thread" -> threaded(signal, 1);
      case "two-threads" -> threaded(signal, 2);
      default -> throw new IllegalArgumentException("there is no work " + name);
    };
  }

  private static Work loads(MemorySegment signal, SampleType type, double... m) {
    return load(RainflowContext.builder().exponents(m), signal, type, m[0]);
  }

  /** The context lasts as long as the fork, as the baseline's stack does. */
  private static Work load(
      RainflowContext.Builder builder, MemorySegment signal, SampleType type, double m) {
    RainflowContext context = builder.open();
    return () ->
        context.reset().feed(signal, type).damageEquivalentLoad(m, 1, ResidueMode.HALF_CYCLES);
  }

  /** The knee lies among the ranges. */
  private static Work twoSlopes(MemorySegment signal) {
    DamageModel model = DamageModel.of(SnCurve.through(1.5, 1e7, 3).withKnee(1e7, 5));
    RainflowContext context = RainflowContext.builder().damage(model).open();
    return () -> context.reset().feed(signal, SampleType.FLOAT64).count().spectrum().damage(model);
  }

  private static Work rangeMean(MemorySegment signal) {
    CycleHistogram sink =
        CycleHistogram.rangeMean(BinEdges.evenly(64, 0, 12), BinEdges.evenly(64, -6, 6));
    RainflowContext context = RainflowContext.builder().unorderedSink(sink).open();
    return () -> {
      context.reset().feed(signal, SampleType.FLOAT64);
      return sink.histogram().total();
    };
  }

  /** The sink reads the values and positions of every cycle. */
  private static Work listed(MemorySegment signal) {
    double[] total = {0};
    RainflowContext context =
        RainflowContext.builder().sink(cycles -> total[0] += checksum(cycles)).open();
    return () -> {
      context.reset().feed(signal, SampleType.FLOAT64);
      return total[0];
    };
  }

  private static double checksum(CycleBatch cycles) {
    double ranges = 0;
    long lengths = 0;
    for (int i = 0; i < cycles.size(); i++) {
      ranges += cycles.range(i);
      lengths += cycles.end(i) - cycles.start(i);
    }
    return ranges + (double) lengths;
  }

  /** Each array is different, so that the branch predictor cannot learn them. */
  private static Work shortSignals(MemorySegment signal) {
    double[][] arrays = new double[BenchSignals.SAMPLES / SHORT_SIGNAL][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = signal.asSlice(8L * SHORT_SIGNAL * i, 8L * SHORT_SIGNAL).toArray(JAVA_DOUBLE);
    }
    return () -> {
      double total = 0;
      for (double[] array : arrays) {
        total += Rainflow.damageEquivalentLoad(array, 4, 600);
      }
      return total;
    };
  }

  private static Work threaded(MemorySegment signal, int threads) {
    RainflowContext.Builder builder = RainflowContext.builder().exponents(4);
    return () ->
        builder.count(signal, SampleType.FLOAT64, threads).spectrum().damageEquivalentLoad(4, 1);
  }

  private static MemorySegment narrowed(MemorySegment signal, SampleType type) {
    MemorySegment narrow =
        Arena.global().allocate((long) BenchSignals.SAMPLES * type.byteSize(), 8);
    for (int i = 0; i < BenchSignals.SAMPLES; i++) {
      double value = signal.getAtIndex(JAVA_DOUBLE, i);
      if (type == SampleType.FLOAT32) {
        narrow.setAtIndex(JAVA_FLOAT, i, (float) value);
      } else {
        narrow.setAtIndex(JAVA_SHORT, i, (short) (4000 * value));
      }
    }
    return narrow;
  }
}

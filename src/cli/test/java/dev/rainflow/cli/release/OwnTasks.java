package dev.rainflow.cli.release;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.DirectionalLoads;
import dev.rainflow.analysis.EquivalentLoads;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.SignalSink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/**
 * A user's program with tasks and a listener of its own. .ci/release-comparison compiles it against
 * the release and runs it on both, so it must use nothing newer.
 */
final class OwnTasks {
  private OwnTasks() {}

  public static void main(String[] args) throws IOException {
    Preparation plain = Preparation.builder().build();
    ChannelTask<String> loads =
        new Wrapper<>(
            EquivalentLoads.builder().exponents(4).build(),
            result -> digits(result.loads().getFirst().value()));
    for (int threads = 1; threads <= 2; threads++) {
      for (String file :
          new String[] {"examples/tower.csv", "noise.f32", "dirty.csv", "absent.csv"}) {
        Analysis analysis = Analysis.builder().input(Path.of(file)).threads(threads).build();
        analysis.run(_ -> new Sum(plain), new Printer());
        analysis.run(
            _ -> new Sum(Preparation.builder().missing(MissingPolicy.SPLIT).scale(-2).build()),
            new Printer());
        analysis.run(_ -> loads, new Printer());
      }
      Wrapper<?> rose =
          new Wrapper<>(
              DirectionalLoads.builder().exponents(4).directionStep(45).build(),
              result ->
                  result.stream()
                      .flatMap(each -> each.loads().stream())
                      .map(load -> digits(load.value()))
                      .toList()
                      .toString());
      Analysis.builder()
          .input(Path.of("examples/tower.csv"))
          .channel("fore-aft")
          .channel("side-side")
          .order(Analysis.Order.CHANNELS_TOGETHER)
          .threads(threads)
          .build()
          .run(rose)
          .outcomes()
          .forEach(outcome ->
              System.out.println("rose " + outcome.signal().name() + " " + outcome.result()));
    }
  }

  private static String digits(double value) {
    return String.format(Locale.ROOT, "%.10e", value);
  }

  /** Sums up all that a sink is told. */
  private record Sum(Preparation preparation) implements ChannelTask<String> {
    @Override
    public SignalSink<String> open(Signal signal) {
      return new SignalSink<>() {
        private double sum;
        private long position;
        private final StringBuilder gaps = new StringBuilder();

        @Override
        public void accept(double[] samples, int offset, int length) {
          for (int i = 0; i < length; i++) {
            sum += samples[offset + i] * (position++ % 7);
          }
        }

        @Override
        public void skip(long count) {
          position += count;
        }

        @Override
        public void gap() {
          gaps.append(" gap");
        }

        @Override
        public String finish(Coverage coverage) {
          return digits(sum)
              + gaps
              + " "
              + coverage.countedSamples()
              + " "
              + coverage.missingSamples();
        }
      };
    }
  }

  /** Hands all to another task, and words its result. */
  private record Wrapper<R>(ChannelTask<R> inner, Function<R, String> words)
      implements ChannelTask<String> {
    @Override
    public Preparation preparation() {
      return inner.preparation();
    }

    @Override
    public SignalSink<String> open(Signal signal) {
      SignalSink<R> sink = inner.open(signal);
      return new SignalSink<>() {
        @Override
        public void accept(double[] samples, int offset, int length) {
          sink.accept(samples, offset, length);
        }

        @Override
        public void skip(long count) {
          sink.skip(count);
        }

        @Override
        public void gap() {
          sink.gap();
        }

        @Override
        public String finish(Coverage coverage) {
          return words.apply(sink.finish(coverage));
        }

        @Override
        public void close() {
          sink.close();
        }
      };
    }
  }

  private static final class Printer implements Analysis.Listener<String> {
    @Override
    public void result(Signal signal, String result) {
      System.out.println(
          signal.file() + " " + signal.name() + " [" + signal.unit() + "] " + result);
    }

    @Override
    public void note(String message) {}

    @Override
    public void failure(String message) {
      System.out.println("a failure");
    }
  }
}

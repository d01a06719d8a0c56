package dev.rainflow.analysis.internal.step;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.SampleFeed;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.run.ValueListener;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import java.util.Arrays;
import java.util.Collections;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Takes samples, one each second, through a preparation at several block lengths. */
abstract class StepTestBase {
  /**
   * Asserts what a sink hears: the samples, "-n" for n skipped positions, "|" for a gap and "!" for
   * a lasting step. The times are those of the rows unless they are given.
   */
  static void assertPrepared(Preparation.Builder preparation, double[] samples, String expected) {
    assertPrepared(
        preparation,
        IntStream.range(0, samples.length).asDoubleStream().toArray(),
        samples,
        expected);
  }

  static void assertPrepared(
      Preparation.Builder preparation, double[] times, double[] samples, String expected) {
    // A block holds 2^17 samples, so idle channels shorten it.
    for (int idle : new int[] {0, 5000, 8191}) {
      assertThat(heard(preparation.build(), times, samples, idle))
          .as("%d idle channels", idle)
          .isEqualTo(expected);
    }
  }

  static double[] of(double... samples) {
    return samples;
  }

  /** Returns the parts one after the other. */
  static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  static double[] repeat(int times, double... samples) {
    return join(Collections.nCopies(times, samples).toArray(double[][]::new));
  }

  private static String heard(Preparation preparation, double[] times, double[] samples, int idle) {
    StringJoiner heard = new StringJoiner(" ");
    SampleFeed.Builder rows = SampleFeed.builder("rows").channel("x", "");
    IntStream.range(0, idle).forEach(channel -> rows.channel("idle" + channel, ""));
    ValueListener<Coverage> listener =
        new ValueListener<>() {
          @Override
          public void result(Signal signal, Coverage result) {}

          @Override
          public void noted(Note note) {
            if (note.kind() == Note.Kind.FLAT_SIGNAL) {
              heard.add("flat at " + note.place().orElseThrow());
            }
          }

          @Override
          public void failed(RecordingException failure) {
            heard.add(String.valueOf(failure.getMessage()));
          }
        };
    try (SampleFeed feed =
        rows.open(Analysis.builder().column(1), _ -> task(preparation, heard), listener)) {
      double[] row = new double[1 + idle];
      for (int i = 0; i < samples.length; i++) {
        row[0] = samples[i];
        feed.push(times[i], row);
      }
      feed.finish();
    } catch (RecordingException e) {
      throw new AssertionError(e);
    }
    return heard.toString();
  }

  private static ChannelTask<Coverage> task(Preparation preparation, StringJoiner heard) {
    return new ChannelTask<>() {
      @Override
      public Preparation preparation() {
        return preparation;
      }

      @Override
      public SignalSink<Coverage> open(Signal signal) {
        return new TimedSink<>() {
          @Override
          public void accept(SampleRun run) {
            if (run.breakBefore() == SampleRun.Break.LASTING_STEP) {
              heard.add("!");
            }
            for (int i = 0; i < run.size(); i++) {
              heard.add(MessageFormats.number(run.array()[run.offset() + i]));
            }
          }

          @Override
          public void skip(long count) {
            heard.add("-" + count);
          }

          @Override
          public void gap() {
            heard.add("|");
          }

          @Override
          public Coverage finish(Coverage coverage) {
            return coverage;
          }
        };
      }
    };
  }
}

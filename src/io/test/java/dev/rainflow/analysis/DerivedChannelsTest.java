package dev.rainflow.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.derive.Recipe;
import dev.rainflow.stress.StrainRosette;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DerivedChannelsTest {
  private static final double NAN = Double.NaN;

  @TempDir Path folder;

  /** Keeps the samples, with NaN where one is skipped. */
  private record Keep(MissingPolicy policy) implements ChannelTask<double[]> {
    @Override
    public Preparation preparation() {
      return Preparation.builder().missing(policy).build();
    }

    @Override
    public SignalSink<double[]> open(Signal signal) {
      DoubleStream.Builder kept = DoubleStream.builder();
      return new SignalSink<>() {
        @Override
        public void accept(double[] samples, int offset, int length) {
          Arrays.stream(samples, offset, offset + length).forEach(kept);
        }

        @Override
        public void skip(long count) {
          for (long i = 0; i < count; i++) {
            kept.add(NAN);
          }
        }

        @Override
        public double[] finish(Coverage coverage) {
          return kept.build().toArray();
        }
      };
    }
  }

  private Path write(String name, String... lines) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    return Files.write(folder.resolve(name), List.of(lines));
  }

  private Path signal(String name, String channel, int rows, double step, IntToDoubleFunction value)
      throws IOException {
    Stream<String> lines =
        IntStream.range(0, rows).mapToObj(i -> i * step + "," + value.applyAsDouble(i));
    return write(name, Stream.concat(Stream.of("time," + channel), lines).toArray(String[]::new));
  }

  private static double[] samples(Analysis.Builder analysis) throws IOException {
    return analysis.build().run(new Keep(MissingPolicy.SKIP)).outcomes().getLast().result();
  }

  private static void fails(Analysis.Builder analysis, String... words) {
    assertThatIOException()
        .isThrownBy(() -> analysis.build().run(new Keep(MissingPolicy.FAIL)))
        .withMessageContainingAll(words);
  }

  private static Analysis.Builder deriving(String definition, Path... files) {
    Analysis.Builder analysis = Analysis.builder().derive(definition);
    Stream.of(files).forEach(analysis::input);
    return analysis;
  }

  private static Function<String, Preparation> only(String input, Preparation.Builder steps) {
    return name -> name.equals(input) ? steps.build() : Preparation.none();
  }

  @Test
  void aMissingInputOrResultIsMissing() throws IOException {
    Path file = write("a.csv", "time,a,b", "0,1,2", "1,5,NaN", "2,3,0", "3,8,4");
    assertThat(samples(deriving("y = a > 4 ? a : a / b", file))).containsExactly(0.5, NAN, NAN, 8);
    fails(deriving("y = a > 4 ? a : 1 + 0 * b", file), "line 3", "in b, ");
    fails(deriving("y = 1 / (a - 3)", file), "line 4", "no finite number for a = 3");
  }

  @Test
  void inputsThatEndTogetherMakeAShorterChannel() throws IOException {
    Path file = write("a.csv", "time,a,b,c", "0,1,2,1", "1,5,1,2", "2,,,4");
    assertThat(samples(deriving("y = a + b", file))).containsExactly(3, 6);
    fails(deriving("y = a + c", file), "line 4", "in a, the cell is empty");
  }

  @Test
  void theTimeRunsOnThroughConcatenatedFiles() throws IOException {
    Path file = write("a.csv", "time [ms],T", "0,10", "500,30", "1000,20");
    assertThat(samples(deriving("y = T + t", file, file).concatenate(true)))
        .containsExactly(10, 30.5, 21, 11.5, 32, 22.5);
    fails(deriving("y = a * t", write("b.csv", "a", "3", "1")), "no time axis", "rate(...)");
  }

  @Test
  void anInputIsCheckedAndScaledFirst() throws IOException {
    Path file = write("a.csv", "time,a,b", "0,1,2", "1,-9999,1", "2,3,5");
    Analysis.Builder analysis =
        deriving("y = a + b", file)
            .prepareInputs(only("a", Preparation.builder().valid(0, 5).scale(10)));
    assertThat(samples(analysis)).containsExactly(12, NAN, 35);
    fails(analysis, "line 3", "in a, -9999 lies outside valid(...)");
    analysis.prepareInputs(only("a", Preparation.builder().scale(1e305)));
    fails(analysis, "line 3", "in a, -9999 overflows");
  }

  @Test
  void aSpikeAtAJointIsFoundInALongInput() throws IOException {
    int rows = 20_000;
    Path first = signal("1.csv", "a", rows, 1, i -> i == rows - 1 ? 500 : i % 3);
    Path second = signal("2.csv", "a", rows, 1, i -> i % 3);
    Analysis.Builder analysis =
        deriving("y = 2 * a", first, second)
            .concatenate(true)
            .prepareInputs(only("a", Preparation.builder().maxStep(10)));
    double[] expected = new double[2 * rows];
    Arrays.setAll(expected, i -> i == rows - 1 ? NAN : 2 * (i % rows % 3));
    assertThat(samples(analysis)).containsExactly(expected);
    fails(analysis, "1.csv", "line 20001", "in a, 500 is more than maxStep(...)");
  }

  @Test
  void aDerivedInputIsDetrendedFirst() throws IOException {
    Path file = write("a.csv", "time,a", "0,1", "1,1", "2,3", "3,7");
    Analysis.Builder analysis =
        deriving("u = a + 5", file)
            .derive("y = 3 * u")
            .prepareInputs(only("u", Preparation.builder().detrend(true)));
    assertThat(samples(analysis)).containsExactly(new double[] {3, -3, -3, 3}, within(1e-13));
  }

  @Test
  void aSlowInputIsInterpolatedAndItsEndsAreHeld() throws IOException {
    Path slow = write("slow.csv", "time,T", "1,10", "5,18", "9,14");
    Analysis.Builder analysis =
        deriving("y = T + e", slow, signal("fast.csv", "e", 12, 1, i -> i % 2 * 100)).merge(true);
    assertThat(samples(analysis))
        .containsExactly(10, 110, 12, 114, 16, 118, 17, 116, 15, 114, 14, 114);
    assertThat(analysis.build().run(new Keep(MissingPolicy.FAIL)).notes())
        .anyMatch(note ->
            note.endsWith("T has another time axis, and is interpolated linearly to that of e"));
    signal("fast.csv", "e", 16, 1, i -> i % 2);
    fails(analysis, "line 16", "in T, there are no samples around this time");
  }

  @Test
  void nothingIsInterpolatedAcrossAMissingSample() throws IOException {
    Path slow = write("slow.csv", "time,T", "0,10", "2,12", "4,-99", "6,20", "8,10");
    Analysis.Builder analysis =
        deriving("y = T + 0 * e", slow, signal("fast.csv", "e", 9, 1, i -> i % 2))
            .merge(true)
            .prepareInputs(only("T", Preparation.builder().valid(0, 50)));
    assertThat(samples(analysis)).containsExactly(10, 11, 12, NAN, NAN, NAN, 20, 15, 10);
    fails(analysis, "in T, at its line 4, -99 lies outside");
  }

  @Test
  void interpolationCarriesFromFileToFile() throws IOException {
    for (int part = 0; part < 2; part++) {
      int before = part * 6;
      signal("runs/" + part + "/e.csv", "e", 6, 1, i -> i % 2);
      signal("runs/" + part + "/T.csv", "T", 3, 2, i -> 10 * (before + 2 * i));
    }
    assertThat(
            samples(
                deriving("y = T + 0 * e", folder.resolve("runs")).merge(true).concatenate(true)))
        .containsExactly(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 100);
  }

  @Test
  void aLaterFileWithOtherInputUnitsIsRefused() throws IOException {
    Path first = write("1.csv", "time,a", "s,kN-m", "0,1", "1,0");
    Path second = write("2.csv", "time,a", "s,kNm", "2,1", "3,0");
    assertThat(samples(deriving("y = -a", first, second).concatenate(true))).hasSize(4);
    write("2.csv", "time,a", "s,Nm", "2,1", "3,0");
    fails(deriving("y = -a", first, second).concatenate(true), "2.csv", "other names, units");
  }

  /** Archives hold these texts, so they must never change. */
  @Test
  void theRecipeIsCanonical() throws IOException {
    Path file = write("a.csv", "time,a,b,c", "s,um/m,um/m,", "0,1,2,0", "1,0,1,0");
    for (String spelling : List.of("y = hypot(a,2*B)^2", "z [V] = POW(hypot({a}, (2.0 * b)), 2)")) {
      assertThat(recipeOf(deriving(spelling, file)).text())
          .isEqualTo("pow(hypot({a}[strain 1.0E-6], (2.0 * {b}[strain 1.0E-6])), 2.0)");
    }
    Analysis.Builder scaled =
        deriving("y = -c", file).prepareInputs(only("c", Preparation.builder().scale(2)));
    assertThat(recipeOf(scaled).text()).isEqualTo("-({c}|Scale[factor=2.0])");
    Preparation.Builder everyStep = Preparation.builder().valid(-1, 1).scale(2).offset(3).unit("V");
    assertThat(recipeOf(deriving("y = c", file).prepareInputs(only("c", everyStep))).text())
        .contains(
            "ValidRange[minimum=-1.0, maximum=1.0]",
            "Scale[factor=2.0]",
            "Offset[amount=3.0]",
            "NameUnit[name=V]");
    assertThat(recipeOf(scaled).reach()).isEqualTo(Preparation.Reach.SAMPLE);
    assertThat(recipeOf(deriving("u = c * t", file).derive("y = u")).reach())
        .isEqualTo(Preparation.Reach.STREAM);
    assertThat(recipeOf(deriving("u = c", file).derive("y = u")))
        .isNotEqualTo(recipeOf(deriving("u = -c", file).derive("y = u")));
    assertThat(
            recipeOf(
                    Analysis.builder()
                        .input(file)
                        .rosette("R", "a", "b", "c", new StrainRosette(60, 7e4, 0.33)))
                .text())
        .isEqualTo("rosette60.angle({a}[strain 1.0E-6], {b}[strain 1.0E-6], {c}, 70000.0, 0.33)");
  }

  private static Recipe recipeOf(Analysis.Builder analysis) throws IOException {
    Signal last = analysis.build().run(new Keep(MissingPolicy.FAIL)).outcomes().getLast().signal();
    return Recipe.of(last.channel()).orElseThrow();
  }

  @Test
  void aFeedDerivesButCannotReadAhead() throws IOException {
    List<Object> heard = new ArrayList<>();
    Analysis.Builder analysis =
        Analysis.builder()
            .derive("y = a + t")
            .derive("z = b")
            .prepareInputs(name ->
                name.equals("a")
                    ? Preparation.builder().scale(10).build()
                    : Preparation.builder().detrend(true).build());
    Analysis.Listener<double[]> listener =
        new Analysis.Listener<>() {
          @Override
          public void result(Signal signal, double[] result) {
            heard.add(Arrays.toString(result));
          }

          @Override
          public void note(String message) {}

          @Override
          public void failure(String message) {
            heard.add(message);
          }
        };
    try (SampleFeed feed =
        SampleFeed.builder("rig")
            .channel("a", "")
            .channel("b", "")
            .open(analysis, _ -> new Keep(MissingPolicy.FAIL), listener)) {
      feed.push(1, 2, 0);
      feed.push(2, -1, 0);
      feed.finish();
    }
    assertThat(heard).hasSize(2).startsWith("[21.0, -8.0]");
    assertThat(heard.getLast().toString())
        .contains("detrend(...) on the input b takes a pass ahead");
  }
}

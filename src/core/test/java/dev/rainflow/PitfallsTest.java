package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static dev.rainflow.Counts.count;
import static dev.rainflow.Counts.full;
import static dev.rainflow.Counts.half;
import static dev.rainflow.Counts.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.rainflow.internal.ffi.Kernel;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs that other counters get wrong, on every kernel, whole and sample by sample. */
@ParameterizedClass
@MethodSource("dev.rainflow.internal.ffi.Kernel#supported")
class PitfallsTest {
  @Parameter Kernel kernel;

  private RainflowContext.Builder builder() {
    return RainflowContext.builder().kernel(kernel);
  }

  private static double[] of(double... signal) {
    return signal;
  }

  private void check(double[] signal, Cycle... expected) {
    check(this::builder, ResidueMode.HALF_CYCLES, signal, expected);
  }

  private static void check(
      Supplier<RainflowContext.Builder> builder,
      ResidueMode mode,
      double[] signal,
      Cycle... expected) {
    assertThat(count(builder.get(), signal).spectrum(mode).cycles()).containsExactly(expected);
    assertThat(Counts.countInChunks(builder.get(), signal, 1, 1).spectrum(mode).cycles())
        .containsExactly(expected);
    checkLoad(builder, mode, signal, Counts.plainLoad(List.of(expected), 4));
  }

  private static void checkLoad(
      Supplier<RainflowContext.Builder> builder, ResidueMode mode, double[] signal, double load) {
    for (RainflowContext.Builder keeping : List.of(builder.get(), builder.get().exponents(4))) {
      for (RainflowCount count :
          List.of(count(keeping, signal), Counts.countInChunks(keeping, signal, 1, 1))) {
        assertClose(count.spectrum(mode).damageEquivalentLoad(4, 1), load);
      }
    }
  }

  private void checkLoad(double[] signal, double load) {
    checkLoad(this::builder, ResidueMode.HALF_CYCLES, signal, load);
  }

  @Test
  void signalsTooShortOrFlatToTurn() {
    check(of());
    check(of(7));
    check(of(4, 4, 4, 4));
    check(of(2, 9), half(2, 9, 0, 1));
    check(of(1, 2, 2, 6), half(1, 6, 0, 3));
  }

  @Test
  void endPointsCount() {
    check(of(0, 6, 0, 6, 0), full(6, 0, 1, 2), half(0, 6, 0, 3), half(6, 0, 3, 4));
  }

  @Test
  void aPlateauIsOnePointAtItsFirstSample() {
    check(of(3, 3, 3, 8, 1), half(3, 8, 0, 3), half(8, 1, 3, 4));
    check(of(1, 8, 3, 3, 3), half(1, 8, 0, 1), half(8, 3, 1, 2));
    check(of(0, 9, 9, 9, 2, 5, 5, 1), full(2, 5, 4, 5), half(0, 9, 0, 1), half(9, 1, 1, 7));
    check(of(0.0, -0.0, 0.0, 3), half(0, 3, 0, 3));
  }

  @Test
  void aChunkBorderIsNoTurn() {
    check(of(0, 7, 7, 7, 2, 5, 1), full(2, 5, 4, 5), half(0, 7, 0, 1), half(7, 1, 1, 6));
    check(of(0, 3, 6, 9, 1), half(0, 9, 0, 3), half(9, 1, 3, 4));
  }

  @Test
  void notANumber() {
    double[] signal = {0, 5, Double.NaN, 1, 4, 0};
    assertThatExceptionOfType(BadSampleException.class)
        .isThrownBy(() -> count(builder(), signal))
        .withMessageStartingWith("sample 2: NaN");
    check(
        () -> builder().missing(MissingPolicy.SKIP),
        ResidueMode.HALF_CYCLES,
        signal,
        full(1, 4, 3, 4),
        half(0, 5, 0, 1),
        half(5, 0, 1, 5));
    check(
        () -> builder().missing(MissingPolicy.SPLIT),
        ResidueMode.HALF_CYCLES,
        signal,
        half(0, 5, 0, 1),
        half(1, 4, 3, 4),
        half(4, 0, 4, 5));
  }

  @Test
  void extremeMagnitudes() {
    checkLoad(of(1e9, 1e9 + 0.5, 1e9 + 0.125, 1e9 + 0.375, 1e9), 0.5076357962172326);
    checkLoad(of(0, 4e-170, 1e-170, 3e-170, 0), 4.061086369737861e-170);
    checkLoad(of(0, 4e150, 1e150, 3e150, 0), 4.061086369737861e+150);
  }

  @Test
  void differencesAreNotRounded() {
    check(
        () -> builder().method(CountingMethod.ASTM),
        ResidueMode.HALF_CYCLES,
        of(0, 1e17, 1, 2e17),
        full(1e17, 1, 1, 2),
        half(0, 2e17, 0, 3));
  }

  @Test
  void shortsDoNotWrap() {
    for (RainflowContext.Builder keeping : List.of(builder(), builder().exponents(4))) {
      try (RainflowContext context = keeping.open()) {
        Spectrum spectrum =
            context.feed(new short[] {-32768, 32767, -32768, 32767}).count().spectrum();
        assertThat(spectrum.largestRange()).isEqualTo(65535);
        assertThat(spectrum.cycleCount()).isEqualTo(1.5);
        assertClose(spectrum.damageEquivalentLoad(4, 1), 72526.39960756057);
      }
    }
  }

  @Test
  void aRangeEqualToTheGateIsDropped() {
    double[] signal = {0, 6, 2, 4, 0};
    ResidueMode half = ResidueMode.HALF_CYCLES;
    check(() -> builder().gate(2), half, signal, half(0, 6, 0, 1), half(6, 0, 1, 4));
    check(
        () -> builder().gate(1.999),
        half,
        signal,
        full(2, 4, 2, 3),
        half(0, 6, 0, 1),
        half(6, 0, 1, 4));
  }

  @Test
  void thereAreNoHiddenClasses() {
    check(
        of(0, 100, 40.2, 40.7, 0), full(40.2, 40.7, 2, 3), half(0, 100, 0, 1), half(100, 0, 1, 4));
    check(of(0, 8, 2, 5, 1), full(2, 5, 2, 3), half(0, 8, 0, 1), half(8, 1, 1, 4));
    check(of(0, 8, 2, 5, 1, -3), full(2, 5, 2, 3), half(0, 8, 0, 1), half(8, -3, 1, 5));
  }

  @Test
  void theSpanStaysInTheResidue() {
    check(
        of(0, 5, 3, 10, 8, 9, -6, -4, -5),
        full(5, 3, 1, 2),
        full(8, 9, 4, 5),
        half(0, 10, 0, 3),
        half(10, -6, 3, 6),
        half(-6, -4, 6, 7),
        half(-4, -5, 7, 8));
  }

  @Test
  void residueRules() {
    double[] signal = {1, 8, 2, 8, 0, 5};
    checkLoad(this::builder, ResidueMode.DISCARD, signal, 6);
    checkLoad(this::builder, ResidueMode.HALF_CYCLES, signal, 8.34818425384249);
    checkLoad(this::builder, ResidueMode.REPEATED, signal, 8.669093200111748);
    checkLoad(this::builder, ResidueMode.FULL_CYCLES, signal, 9.578604251137676);
  }

  @Test
  void repeatedAtTiesAndJoints() {
    assertThat(repeated(2, 9, 0, 9, 4)).isEqualTo(Map.of("2.0..9.0", 1.0, "0.0..9.0", 1.0));
    assertThat(repeated(3, 8, 0, 3)).isEqualTo(Map.of("0.0..8.0", 1.0));
    check(this::builder, ResidueMode.REPEATED, of(2, 9), full(9, 2, 1, 0));
  }

  private Map<String, Double> repeated(double... signal) {
    return totals(count(builder(), signal).spectrum(ResidueMode.REPEATED).cycles());
  }

  @Test
  void otherMethods() {
    double[] signal = {0, 6, 0, 6, 0};
    check(
        () -> builder().method(CountingMethod.ASTM),
        ResidueMode.HALF_CYCLES,
        signal,
        half(0, 6, 0, 1),
        half(6, 0, 1, 2),
        half(0, 6, 2, 3),
        half(6, 0, 3, 4));
    checkLoad(signal, 7.135242690016327);
    check(
        () -> builder().method(CountingMethod.HCM),
        ResidueMode.DISCARD,
        of(0, 70, 10, 70),
        full(70, 10, 1, 2));
  }

  @Test
  void aLoadIsARangeAndDependsOnNeq() {
    checkLoad(of(-50, 50, -50), 100);
    assertThat(Rainflow.damageEquivalentLoad(of(0, 10, 0), 4, 1)).isEqualTo(10);
    assertClose(Rainflow.damageEquivalentLoad(of(0, 10, 0), 4, 600), 2.0205155046766237);
  }
}

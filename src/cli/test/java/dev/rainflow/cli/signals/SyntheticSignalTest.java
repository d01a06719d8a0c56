package dev.rainflow.cli.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.cli.signals.SyntheticSignal.Spread;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SyntheticSignalTest {
  private static final Spread UNIT = new Spread(0, 1);
  private static final SyntheticSignal NOISE = SyntheticSignal.noise(UNIT, 1);
  private static final SyntheticSignal SINES =
      SyntheticSignal.sumOfSines(100, 3, new Spread(10, 3), new Spread(2, 1), new Spread(50, 5), 7);

  private static double[] read(SyntheticSignal signal, long position, int length) {
    double[] samples = new double[length];
    signal.read(position, samples);
    return samples;
  }

  @Test
  void aSineIsExactAtQuarterTurnsHoweverLate() {
    SyntheticSignal sine = SyntheticSignal.sine(10, 3, 2.5, 1);
    assertThat(read(sine, 0, 5)).containsExactly(1, 4, 1, -2, 1);
    assertThat(read(sine, 4_000_000_000_000L, 5)).containsExactly(1, 4, 1, -2, 1);
  }

  @Test
  void aSineFollowsItsFormula() {
    double[] expected = new double[1000];
    Arrays.setAll(expected, i -> 1.5 * Math.sin(2 * Math.PI * 0.7 * i / 50) - 2);
    assertThat(read(SyntheticSignal.sine(50, 1.5, 0.7, -2), 0, 1000))
        .containsExactly(expected, within(1e-12));
  }

  /** The values are from the same algorithms in Python, with phases in exact fractions. */
  @Test
  void aSeedFixesTheSamples() {
    assertThat(read(NOISE, 0, 3))
        .containsExactly(-1.7004515586783435, -1.8802876015199186, 0.16593460708419905);
    assertThat(read(NOISE, 256, 1)).containsExactly(0.8611470387722073);
    assertThat(read(SINES, 0, 1)[0]).isCloseTo(44.83448007812497, within(1e-12));
    assertThat(read(SINES, 300, 1)[0]).isCloseTo(33.58611474858963, within(1e-12));
    SyntheticSignal steady =
        SyntheticSignal.sumOfSines(
            100, 3, new Spread(10, 3), new Spread(0.7, 0), new Spread(50, 5), 7);
    assertThat(read(steady, 1_000_000_000_000L, 1)[0]).isCloseTo(44.83446575703894, within(1e-12));
    assertThat(read(SyntheticSignal.noise(UNIT, 2), 0, 300)).doesNotContain(read(NOISE, 0, 300));
  }

  @Test
  void howASignalIsReadChangesNoDigit() {
    for (SyntheticSignal signal : List.of(NOISE, SINES)) {
      assertThat(read(signal, 251, 600))
          .containsExactly(Arrays.copyOfRange(read(signal, 0, 1000), 251, 851));
    }
  }

  @Test
  void noiseIsNormalAndWhite() {
    int size = 200_000;
    double[] x = read(SyntheticSignal.noise(new Spread(5, 2), 3), 0, size);
    assertThat(Arrays.stream(x).sum() / size).isCloseTo(5, within(0.02));
    assertThat((double) Arrays.stream(x).filter(v -> Math.abs(v - 5) < 2).count() / size)
        .isCloseTo(0.6827, within(0.005));
    for (int lag : new int[] {0, 1, 2, 256}) {
      double sum = 0;
      for (int i = lag; i < size; i++) {
        sum += (x[i] - 5) * (x[i - lag] - 5);
      }
      assertThat(sum / size).isCloseTo(lag == 0 ? 4 : 0, within(0.06));
    }
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SyntheticSignal.sine(0, 1, 1, 0))
        .withMessageContaining("rate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SyntheticSignal.sine(1, Double.NaN, 1, 0))
        .withMessageContaining("amplitude");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SyntheticSignal.noise(new Spread(0, -1), 0))
        .withMessageContaining("deviation");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SyntheticSignal.sumOfSines(1, 1001, UNIT, UNIT, UNIT, 0))
        .withMessageContaining("1000");
  }
}

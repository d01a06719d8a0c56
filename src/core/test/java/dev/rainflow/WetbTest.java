package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of wetb 0.1.33. */
class WetbTest {
  @ParameterizedTest
  @CsvSource({
    "0 37 11 100 98.5 100 52 63 20 81 5, 4, 10, 56.82651814455039",
    "-2 1 -3 5 -1 3 -4 4 -2, 3, 1, 10.348414123746581",
    "0 510 2 13 2 510, 1, 1, 764.9999999999999",
    "0 255 0 61 0 66 0 250 0, 10, 5, 230.34639509353156"
  })
  void loads(String signal, double m, double neq, double load) {
    double[] samples = Stream.of(signal.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertClose(Wetb.damageEquivalentLoad(samples, m, neq), load);
  }

  @ParameterizedTest
  @CsvSource({
    "3,10,2.6637",
    "6,10,2.8269",
    "12,10,2.9121",
    "3,20,2.1142",
    "6,20,2.5184",
    "12,20,2.7487"
  })
  void aCosine(double m, double neq, double load) {
    double[] cosine =
        IntStream.range(0, 1000)
            .mapToDouble(i -> 1.5 * Math.cos(2 * Math.PI * 7 * i / 999))
            .toArray();
    assertThat(Wetb.damageEquivalentLoad(cosine, m, neq)).isCloseTo(load, within(5e-5));
  }

  @Test
  void halfCycles() {
    List<Cycle> halves = Wetb.halfCycles(0, 1, 5, 0, -1, 0, 3, 0, -4, 0, -1, 4);
    assertThat(halves).extracting(Cycle::range).containsExactly(5.0, 4.0, 4.0, 1.0, 1.0, 9.0, 8.0);
    assertThat(halves).extracting(Cycle::mean).containsExactly(2.5, 1.0, 1.0, -0.5, -0.5, 0.5, 0.0);
  }

  @Test
  void whereWetbGivesNonsense() {
    assertThat(Wetb.damageEquivalentLoad(new double[] {3, 3}, 4, 1)).isZero();
    assertThatExceptionOfType(BadSampleException.class)
        .isThrownBy(() -> Wetb.damageEquivalentLoad(new double[] {0, 1, Double.NaN}, 4, 1))
        .withMessageStartingWith("sample 2");
  }
}

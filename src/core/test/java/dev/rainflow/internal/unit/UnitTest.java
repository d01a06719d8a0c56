package dev.rainflow.internal.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.internal.unit.Unit.Dimension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "kN-m, kNm",
    "kN·m, [kN m]",
    "N/mm², MPa",
    "µm/m, microstrain",
    "'', -",
    "(-), n/a",
    "KN, kN",
    "sec., s",
    "º, deg",
    "µV, uV",
    "m/s^2, m/s²",
    "kN-m/rad, (kN·m/rad)",
    "m s-2, m·s⁻²"
  })
  void knowsTwoSpellingsOfOneUnit(String one, String other) {
    assertThat(Unit.areSame(one, other)).isTrue();
    assertThat(Unit.ratio(one, other)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "mN, MN",
    "mNm, MNm",
    "mPa, MPa",
    "mW, MW",
    "kNm, Nm",
    "m·N, mN",
    "N·s, ns",
    "m·s, ms",
    "'', N",
    "'', strain",
    "m s-2, m s2",
    "0.1mm, 01mm",
    "rad·s, rad",
    "rpm, Hz"
  })
  void tellsUnitsApart(String one, String other) {
    assertThat(Unit.areSame(one, other)).isFalse();
    assertThat(Unit.ratio(one, other)).isNotEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "kN, N, 1000", "mN, MN, 1e-9", "mV/V, V/V, 1e-3", "mm, m, 1e-3", "mbar, bar, 1e-3",
    "mg, g, 1e-3", "ksi, psi, 1000", "kN-m, Nmm, 1e6", "h, min, 60", "%, um/m, 1e4"
  })
  void converts(String from, String to, double ratio) {
    assertThat(Unit.ratio(from, to)).isCloseTo(ratio, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"kN, kNm", "V, V/V", "bar, MPa", "'', m/m", "rpm, Hz"})
  void hasNoRatioAcrossDimensions(String from, String to) {
    assertThat(Unit.ratio(from, to)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "MS, TIME, 1e-3",
    "µs, TIME, 1e-6",
    "Std., TIME, 3600",
    "Tage, TIME, 86400",
    "[s], TIME, 1",
    "°N, ANGLE, 1",
    "˚, ANGLE, 1",
    "(Rad), ANGLE, 57.29577951308232",
    "m, TIME, NaN"
  })
  void givesSizes(String spelling, Dimension dimension, Double size) {
    assertThat(size).isEqualTo(Double.valueOf(Unit.of(spelling).sizeAs(dimension)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kN", "kN-m", "m/s2", "N/mm²", "Mpa", "µε", "°C", "deg/s", "hh:mm:ss"})
  void recognisesUnits(String word) {
    assertThat(Unit.looksLikeUnit(word)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "Force", "FL", "Day", "M1", "1/2", "std"})
  void takesNamesForNames(String word) {
    assertThat(Unit.looksLikeUnit(word)).isFalse();
  }
}

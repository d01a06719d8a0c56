package dev.rainflow.fatigue;

import static dev.rainflow.fatigue.Digits.assertClose;
import static dev.rainflow.fatigue.Digits.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.Rainflow;
import dev.rainflow.fatigue.StressConversion.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StressConversionTest {
  private static final StressConversion STEEL =
      StressConversion.STRESS_ONLY.withYoungsModulus(210e3).withSection(new Section(0.5));

  @Test
  void givesTheEquivalentStressAndMomentOfATube() {
    double[] signal = {-20, 10, -30, 50, -10, 30, -40, 40, -20};
    double des = Rainflow.damageEquivalentLoad(signal, 4, 1e7);
    assertClose(des, 1.704909487460104);
    assertClose(Section.tube(3, 2.95).moment(des), 2350669.25600711);
    assertClose(Section.tube(3, 2.95).stress(2350669.25600711), des);
    assertClose(Section.tube(2, 0).modulus(), 2 * Math.PI);
  }

  @ParameterizedTest
  @CsvSource({
    "Pa, 1e-6",
    "kPa, 1e-3",
    "Mpa, 1",
    "(MPa), 1",
    "N/mm², 1",
    "N/mm^2, 1",
    "N/mm**2, 1",
    "MN/m2, 1",
    "GPa, 1000",
    "ksi, 6.894757293168361",
    "psi, 0.006894757293168361",
    "µm/m, 0.21",
    "μm/m, 0.21",
    "um/m, 0.21",
    "µε, 0.21",
    "uE, 0.21",
    "Micro strain, 0.21",
    "mm/m, 210",
    "%, 2100",
    "strain, 210000",
    "m/m, 210000",
    "Nm, 2e-6",
    "N m, 2e-6",
    "FL, 2e-6",
    "kN-m, 2e-3",
    "kN·m, 2e-3",
    "[kNm], 2e-3",
    "MN.m, 2",
    "N*mm, 2e-9",
    "ft-lbf, 2.7116358966628008e-6",
    "kip in, 2.259696580552334e-4"
  })
  void readsUnitsAsPeopleWriteThem(String unit, double megapascals) {
    assertClose(STEEL.megapascalsPer(unit), megapascals);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kN", "V", "m/s^2", "mNm", "mN/m2", "mPa", "bar", "N/m", "mm", "us"})
  void refusesOtherUnits(String unit) {
    assertThat(StressConversion.quantityOf(unit)).isEqualTo(Quantity.OTHER);
    assertRefused(() -> STEEL.megapascalsPer(unit), unit + " is not a known unit");
  }

  @Test
  void takesBareNumbersAsWhatItCanConvert() {
    assertClose(StressConversion.STRESS_ONLY.megapascalsPer(""), 1);
    assertClose(StressConversion.STRESS_ONLY.withYoungsModulus(7e4).megapascalsPer("(-)"), 7e4);
    assertClose(StressConversion.STRESS_ONLY.withSection(new Section(2)).megapascalsPer("-"), 5e-7);
    assertRefused(() -> STEEL.megapascalsPer(""), "strains or moments");
  }

  @Test
  void namesWhatLacksOrIsWrong() {
    assertRefused(() -> StressConversion.STRESS_ONLY.megapascalsPer("um/m"), "Young's modulus");
    assertRefused(() -> StressConversion.STRESS_ONLY.megapascalsPer("kNm"), "a section");
    assertRefused(() -> StressConversion.STRESS_ONLY.withYoungsModulus(-1.0), "Young's modulus");
    assertRefused(() -> Section.tube(3000, 2950), "in metres");
    assertRefused(() -> Section.tube(2.95, 3), "inner radius 3.0 must be less than the outer");
    assertRefused(() -> new Section(0), "section modulus");
  }
}

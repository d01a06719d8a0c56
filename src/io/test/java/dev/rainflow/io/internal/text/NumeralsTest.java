package dev.rainflow.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.internal.text.cell.Numerals;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
  @Test
  void roundsAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      StringBuilder digits = new StringBuilder();
      random.ints(1 + random.nextInt(22), 0, 10).forEach(digits::append);
      digits.insert(random.nextInt(digits.length() + 1), '.');
      int range = random.nextBoolean() ? 30 : 340;
      String exponent = random.nextBoolean() ? "" : "e" + random.nextInt(-range, range);
      String text = (random.nextBoolean() ? "-" : "") + digits + exponent;
      Double expected = Double.parseDouble(text);
      assertThat((Double) Numerals.parse(text, '.')).as(text).isEqualTo(expected);
      String fortran = text.replace('.', ',').replace('e', 'D');
      assertThat((Double) Numerals.parse(fortran, ',')).as(fortran).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9007199254740993|9007199254740992",
        "1,234,567.5|1234567.5",
        "-12 345|-12345",
        "0.1234-105|0.1234e-105",
        "１２.５|12.5",
        "1e999999999999|Infinity"
      })
  void readsOtherSpellings(String cell, double value) {
    assertThat(Numerals.parse(cell, '.')).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,23", "1,2345", "0,123", "1234,567", "1,234,56", "1e", "-", ".", "1-2", "1d"})
  void refusesWhatIsNoNumber(String cell) {
    assertThat(Numerals.parse(cell, '.')).isNaN();
  }
}

package dev.rainflow.fatigue;

import static dev.rainflow.fatigue.Digits.assertClose;
import static dev.rainflow.fatigue.Digits.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnCurveTest {
  @Test
  void builtInCurvesHaveTheReferenceConstants() throws IOException {
    List<String> rows = Files.readAllLines(Shared.reference("sn-curves.csv"));
    assertThat(SnCurve.allBuiltIn()).hasSize(rows.size() - 1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cell = row.split(",", -1);
      String family = row.startsWith("DNV") ? "dnv-2016:" + cell[2] : "en1993-2005";
      SnCurve curve = SnCurve.builtIn(family + ":" + cell[3]);
      assertThat(curve.lineCount()).isEqualTo(cell[6].isEmpty() ? 1 : 2);
      for (int line = 0; line < curve.lineCount(); line++) {
        assertClose(curve.slope(line), number(cell[4 + 2 * line]));
        assertClose(curve.logIntercept(line), number(cell[5 + 2 * line]));
      }
      if (!cell[8].isEmpty()) {
        assertThat(curve.rangeAt(number(cell[8])))
            .isCloseTo(curve.lowestRange(0), withinPercentage(0.1));
      }
      double cutOff = curve.lowestRange(curve.lineCount() - 1);
      if (cell[9].isEmpty()) {
        assertThat(cutOff).isZero();
      } else {
        assertClose(curve.cyclesToFailure(cutOff), number(cell[9]));
      }
      assertThat(List.of(curve.thicknessExponent(), curve.referenceThickness()))
          .containsExactly(number(cell[10]), number(cell[11]));
    }
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  @Test
  void kneesAndCutOffsLieWhereTheReferenceSays() {
    SnCurve en = SnCurve.builtIn("EN1993-2005:80");
    assertClose(en.lowestRange(0), 58.94450397824619);
    assertClose(en.lowestRange(1), 32.37705315762587);
    assertClose(en.rangeAt(1e9), 32.37705315762587);
    assertThat(en.cyclesToFailure(32.377)).isInfinite();
    assertClose(SnCurve.builtIn("dnv-2016:air:D").lowestRange(0), Math.pow(10, 3.442 / 2));
  }

  @Test
  void aRangeOnTheCutOffDoesDamage() {
    assertClose(SnCurve.ofIntercept(12, 3).withCutOff(1e6).cyclesToFailure(100), 1e6);
    assertClose(SnCurve.through(90, 2e6, 5).withCutOff(2e6).cyclesToFailure(90), 2e6);
  }

  @Test
  void takesThreeSlopesInAnyOrderOfSteepness() {
    SnCurve byKnees = SnCurve.through(1000, 1e3, 5).withKnee(1e8, 3).withKnee(1e11, 6);
    SnCurve byLines = SnCurve.ofIntercept(18, 5).withLine(14, 3).withLine(17, 6);
    for (SnCurve curve : List.of(byKnees, byLines)) {
      assertClose(curve.cyclesToFailure(200), 1e18 / 32e10);
      assertClose(curve.cyclesToFailure(50), 1e14 / 125e3);
      assertClose(curve.cyclesToFailure(2), 1e17 / 64);
    }
  }

  @Test
  void refusesBadParametersByName() {
    SnCurve line = SnCurve.through(80, 2e6, 3);
    assertRefused(() -> SnCurve.through(80, 2e6, -3), "slope m must be positive");
    assertRefused(() -> SnCurve.through(0, 2e6, 3), "reference range");
    assertRefused(() -> SnCurve.ofIntercept(1.46e12, 3), "it is log10 a");
    assertRefused(() -> line.withLine(13, 3), "slopes 3.0 and 3.0 do not meet");
    assertRefused(() -> line.withLine(30, 5), "do not meet");
    assertRefused(() -> line.withKnee(5e6, 5).withLine(21, 7), "do not meet below the knee");
    assertRefused(() -> line.withKnee(1e6, 5), "before the reference point");
    assertRefused(() -> line.withKnee(5e6, 5).withCutOff(3e6), "before the last knee");
    assertRefused(() -> line.withThicknessEffect(25, -1), "thickness exponent");
    assertRefused(() -> SnCurve.builtIn("dnv:air:D"), "dnv-2016:air:D");
    assertThatIllegalStateException().isThrownBy(() -> line.withCutOff(1e8).withKnee(1e9, 5));
  }
}

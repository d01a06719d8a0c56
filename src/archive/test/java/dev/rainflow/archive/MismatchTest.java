package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rainflow.analysis.Preparation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Adds that do not fit what is stored are refused, or told of. */
class MismatchTest extends Store {
  private Path file(String heading, int second) throws IOException {
    return write(
        second + ".csv", "time," + heading + "\n" + at(second) + ",0\n" + at(second + 1) + ",8\n");
  }

  private Ingest scaled(double scale, String unit) {
    Preparation.Builder preparation = Preparation.builder().scale(scale);
    return ingest((unit.isEmpty() ? preparation : preparation.unit(unit)).build(), windowsOf(60));
  }

  @Test
  void aForgottenScaleIsRefusedAlsoWhereNoUnitIsNamed() throws IOException {
    scaled(0.25, "").add(file("x", 0));
    ingest().add(file("x", 2));
    assertThat(failures).singleElement().asString().contains("none times 0.25", "--unit");
    failures.clear();
    scaled(0.375, "").add(file("x", 2));
    scaled(4, "MPa").add(file("x", 4));
    assertThat(notes).last().asString().contains("taken to be in MPa");
    assertHolds(0, 2, 0, 3, 0, 32);
  }

  @Test
  void aScaleThatDoesNotMakeUpForAnotherUnitInTheFileIsRefused() throws IOException {
    scaled(2, "MPa").add(file("x [kN]", 0));
    for (double wrong : new double[] {2, 2.1, 2000}) {
      scaled(wrong, "MPa").add(file("x [N]", 2));
      assertRefused("in N at", "earlier ones in kN at --scale 2;", "give --scale 0.002");
    }
    scaled(0.002, "MPa").add(file("x [N]", 2));
    scaled(0.002, "MPa").add(file("x [lbf]", 4));
    assertRefused("in lbf at", "the --scale that converts it", "--file-unit N");
    assertHolds(0, 16, 0, 0.016);
  }

  @Test
  void aUnitThatIsMerelyMisspeltCanBePutRight() throws IOException {
    scaled(2, "MPa").add(file("x [kN]", 0));
    scaled(2, "MPa").add(file("x [kilonewton]", 2));
    assertRefused("--file-unit kN");
    Ingest.Plan plan =
        Ingest.Plan.defaults()
            .withPreparation(Preparation.builder().scale(2).unit("MPa").build())
            .withWindowing(windowsOf(60))
            .withFileUnit("kN");
    ingest().plans(_ -> plan).add(file("x [kilonewton]", 2));
    assertHolds(0, 16, 0, 16);
  }

  @Test
  void unitsAreComparedAlsoIfTheFirstFileNamedNone() throws IOException {
    scaled(1, "kN").add(file("x", 0));
    scaled(1, "kN").add(file("x [kN]", 2));
    scaled(1, "kN").add(file("x [N]", 4));
    assertRefused("give --scale 0.001");
    assertHolds(0, 8, 0, 8);
  }

  @Test
  void theWaysToNameNoUnitAreAlike() throws IOException {
    ingest().add(file("x", 0));
    ingest().add(file("x [-]", 2));
    ingest().add(file("x [none]", 4));
    assertHolds(0, 8, 0, 8, 0, 8);
  }

  @Test
  void aHeadingThatChangesItsUnitIsRefusedUnlessOneFileHasBoth() throws IOException {
    new Ingest(archive, this).add(file("x [kN]", 0));
    new Ingest(archive, this).add(file("x [N]", 4));
    assertRefused("the archive has x [kN]", "alias", "--scale");
    new Ingest(archive, this)
        .add(write("both.csv", "time,y [kN],y [N]\n" + at(0) + ",0,0\n" + at(1) + ",1,1000\n"));
    assertThat(failures).isEmpty();
    assertThat(archive.channels()).containsExactly("x [kN]", "y [kN]", "y [N]");
  }

  @Test
  void aPlanMustNotDetrend() {
    assertThatIllegalArgumentException()
        .isThrownBy(() ->
            Ingest.Plan.defaults().withPreparation(Preparation.builder().detrend(true).build()))
        .withMessageContaining("slow cycles");
  }

  @Test
  void anAddThatStoresNothingLeavesTheExactSlopes() throws IOException {
    ingest().add(file("x", 0));
    Windowing six = Windowing.defaults().withWindow(Duration.ofMinutes(1)).withExponents(6.0);
    ingest(Preparation.none(), six).add(file("x", 0));
    assertThat(archive.channel("x").windowing().exponents()).containsExactly(3.0, 4.0, 5.0, 10.0);
  }
}

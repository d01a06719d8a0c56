package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Records that would give too long a life, and channels that would be mixed up. */
class LostDataTest extends Scratchpad {
  private static final String CURVE = "dnv-2016:air:D";

  private Path signal(String name, int rows, IntToDoubleFunction time, IntToDoubleFunction value) {
    return write(
        name,
        Stream.concat(
                Stream.of("time,x [MPa]"),
                IntStream.range(0, rows)
                    .mapToObj(row -> time.applyAsDouble(row) + "," + value.applyAsDouble(row)))
            .toArray(String[]::new));
  }

  @Test
  void aChangeOfRateIsNoJumpWhereverABlockEnds() {
    for (int change : new int[] {16_380, 16_383, 16_384, 16_390}) {
      Path file =
          signal("rate.csv", 17_000, row -> row + 4.0 * Math.max(0, row - change), row -> row % 3);
      Run run = del(file);
      assertThat(run.err()).isEmpty();
      assertThat(run.number("duration")).isEqualTo(change + 5 * (16_999 - change));
    }
  }

  @Test
  void aChangeOfRateBetweenFilesIsNoJump() {
    Path slow = signal("slow.csv", 20, row -> 5 * row, row -> row % 3);
    Path fast = signal("fast.csv", 20, row -> 100 + row, row -> row % 3);
    assertThat(del(slow, fast, "--concatenate").number("duration")).isEqualTo(119);
  }

  @Test
  void aFrozenSensorGetsANoteOrIsAGap() {
    Path file = signal("frozen.csv", 1200, row -> row, row -> row < 600 ? row % 2 * 100 : 0);
    Path cases = write("cases.csv", "file,hours", "frozen.csv,1");
    for (Run run :
        List.of(del(file), csv("damage", file, "--curve", CURVE), csv("lifetime", cases))) {
      assertThat(run.err())
          .contains("stays at 0 for 600 of its 1200 samples, from line 602", "--max-flat");
    }
    // 299.5 cycles of 100 MPa in 599 s, on N = 10^12.164 / S^3.
    Run run = csv("damage", file, "--curve", CURVE, "--max-flat=1min", "--missing=split");
    assertClose(
        run.number("life_years"), 599 / 31_536_000.0 / (299.5 * 1e6 / Math.pow(10, 12.164)));
    del(file, "--max-flat=1min").fails(1, "line 602", "longer than --max-flat");
    del(file, "--max-flat=1min", "--time=none").fails(1, "--max-flat needs a time axis");
  }

  @Test
  void aChannelWithoutSamplesHasNoLife() {
    for (Path file :
        List.of(write("a.csv", "time,x [MPa]"), write("b.csv", "time,x [MPa]", "0,NaN", "1,NaN"))) {
      Path cases = write("cases.csv", "file,repeats", file.getFileName() + ",1");
      csv("damage", file, "--curve", CURVE, "--missing=skip").fails(1, "no samples");
      csv("lifetime", cases, "--missing=skip").fails(1, "no samples");
      csv(
              "crack",
              file,
              "--missing=skip",
              "--paris=5.21e-13,3",
              "--initial-depth=2",
              "--final-depth=25",
              "--geometry-factor=1.12")
          .fails(1, "no samples");
    }
  }

  @Test
  void equalNamesAreMatchedInTheirOrder() {
    Path first = write("1.csv", "time,strain,strain", "0,0,1000", "1,5,1007");
    Path second = write("2.csv", "time,temp,strain,strain", "2,20,1,1001", "3,20,4,1006");
    assertLoadOf(del(first, second, "--concatenate", "-c", "strain #3"), 1000, 1007, 1001, 1006);
    assertLoadOf(del(first, second, "--concatenate", "-c", "strain #2"), 0, 5, 1, 4);

    Path third = write("3.csv", "time,temp,strain,strain,strain", "2,20,1,1001,5", "3,20,4,1006,6");
    del(first, third, "--concatenate", "-c", "strain #3").fails(1, "3.csv", "cannot be matched");
    Path cases = write("cases.csv", "file,repeats", "1.csv,1", "2.csv,1");
    csv("lifetime", cases, "-c", "strain #3")
        .fails(1, "2.csv", "another of the channels of that name");
  }

  @Test
  void anOffsetFollowsTheScale() {
    assertThat(
            csv("reversals", timed("a.csv", 1, 4, 2), "--scale=-2", "--offset=10").column("value"))
        .containsExactly("8", "2", "6");
  }

  @Test
  void spellingsOfOneUnitJoin() {
    Path first = write("1.csv", "time,M", "s,kN-m", "0,0", "1,5");
    Path second = write("2.csv", "time,M", "s,kNm", "2,1", "3,4");
    assertLoadOf(del(first, second, "--concatenate"), 0, 5, 1, 4);
  }

  @Test
  void spellingsOfOneUnitJoinInHeadings() {
    Path first = write("1.csv", "time,M [kN-m]", "0,0", "1,5");
    Path second = write("2.csv", "time,M [kNm]", "2,1", "3,4");
    Run run = del(first, second, "--concatenate");
    assertLoadOf(run, 0, 5, 1, 4);
    assertThat(run.err()).isEmpty();
    del(first, write("3.csv", "time,M [Nm]", "2,1"), "--concatenate").fails(1, "3.csv");
    // Two half cycles of 5, and two of 3.
    Path cases = write("cases.csv", "file,repeats", "1.csv,2", "2.csv,2");
    assertClose(csv("lifetime", cases, "-m=1", "--neq=1").number("del"), 8);
  }

  @Test
  void repeatsThatWouldCloseCyclesGetANote() {
    timed("a.csv", 5, 10, 0, 15, 5);
    Path cases = write("cases.csv", "file,repeats", "a.csv,1000");
    // Half cycles of 5, 10, 15 and 10, against whole ones of 5 and 15: 2750 against 3500 at m = 3.
    assertThat(csv("lifetime", cases, "-m", 3).err()).contains("--residue repeated", "1.27 times");
    assertThat(csv("lifetime", cases, "-m", 3, "--residue=repeated").err())
        .doesNotContain("times the damage");
  }
}

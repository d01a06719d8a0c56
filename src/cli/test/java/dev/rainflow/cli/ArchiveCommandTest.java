package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.testing.PlainCounter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchiveCommandTest extends Scratchpad {
  private Path store() {
    return folder.resolve("store.db");
  }

  private Run archive(String command, Object... args) {
    return csv(Stream.concat(Stream.of("archive", command, store()), Stream.of(args)).toArray());
  }

  /** The three windows whose LFFD factor is worked out by hand, across the end of a month. */
  private Run addWorkedWindows() {
    timed("in/t_20240131_235955.csv", 0, 20, 10, 30, 15);
    timed("in/t_20240201_000000.csv", 40, 60, 50, 70, 55);
    timed("in/t_20240201_000005.csv", 20, 35, 5, 25, 0);
    return archive(
            "add",
            folder.resolve("in"),
            "--window=5s",
            "--name-pattern=yyyyMMdd_HHmmss",
            "--unit=MPa")
        .succeeds();
  }

  @Test
  void delGivesTheJoinedLoadTheWindowsAndTheirRatio() {
    assertThat(addWorkedWindows().column("samples")).containsExactly("5", "5", "5");
    Run del = archive("del", "-m=5", "--neq=1").succeeds();
    assertThat(del.out())
        .startsWith("channel,from,to,windows,coverage,m,neq,del,del_windows,lffd_factor")
        .contains("x,2024-01-31T23:59:55Z,2024-02-01T00:00:10Z,3,1,5,1,");
    assertClose(del.number("del"), Math.pow(1_685_618_750, 0.2));
    assertClose(del.number("del_windows"), Math.pow(55_100_000, 0.2));
    assertClose(del.number("lffd_factor"), 30.591991833030853);
    assertThat(archive("del", "-m=4,7").column("basis")).containsExactly("exact", "histogram");
    assertThat(archive("del", "-m=4").number("neq")).isEqualTo(14);
    assertClose(
        archive("del", "-m=5", "--neq=1", "--scale=2").number("del"),
        2 * Math.pow(1_685_618_750, 0.2));
    assertLoadOf(
        archive("del", "-m=4", "--neq=1", "--from=2024-02"), 40, 60, 50, 70, 55, 20, 35, 5, 25, 0);
    assertThat(archive("del", "-m=4", "--by=day", "--zone=Europe/Berlin").column("from"))
        .containsExactly("2024-02-01T00:59:55+01:00");
  }

  @Test
  void damageComesByMonthWithIncrementsAndScaledForCoverage() {
    addWorkedWindows();
    String curve = "--curve=m1=5,range=1,cycles=1e12";
    Run total = archive("damage", curve, "--to=2024-02-01T00:00:25").succeeds();
    assertClose(total.number("damage"), 1_685_618_750e-12);
    assertClose(total.number("damage_scaled"), 2 * 1_685_618_750e-12);
    assertClose(total.number("life_years"), 15.0 / (365 * 86_400) / 1_685_618_750e-12);
    Run months = archive("damage", curve, "--by=month", "--scf=2").succeeds();
    assertThat(months.rows()).hasSize(2);
    assertClose(Arrays.stream(months.numbers("damage_increment")).sum(), 32 * 1_685_618_750e-12);
    assertClose(months.numbers("damage_cumulated")[1], 32 * 1_685_618_750e-12);
    assertClose(
        archive("damage", curve, "--unit=ue", "--youngs-modulus=200GPa").number("damage"),
        Math.pow(0.2, 5) * 1_685_618_750e-12);
    archive("damage", "--curve=dnv-2016:air:D", "--unit=ue")
        .fails(1, "channel x", "--youngs-modulus");
  }

  @Test
  void addingAgainSkipsAndOtherDataNeedsReplace() {
    addWorkedWindows();
    assertThat(addWorkedWindows().err()).contains("skipped 3 files");
    Object[] other = {
      timed("other.csv", 1, 7, 3, 4, 5),
      "--window=5s",
      "--start=2024-02-01",
      "--unit=MPa",
      "--replace=false"
    };
    archive("add", other).fails(1, "other.csv: channel x: it differs", "--replace");
    other[4] = "--replace";
    assertThat(archive("add", other).succeeds().number("replaced")).isEqualTo(5);
    assertLoadOf(
        archive("del", "-m=4", "--neq=1"), 0, 20, 10, 30, 15, 1, 7, 3, 4, 5, 20, 35, 5, 25, 0);
  }

  @Test
  void dataThatReplacingLeavesBehindFailsTheAdd() {
    Path file = timed("a.csv", 1, 7, 3);
    archive("add", file, "--start=2023").succeeds();
    Run moved = archive("add", file, "--start=2024", "--replace");
    assertThat(moved.status()).isOne();
    assertThat(moved.number("samples")).isEqualTo(3);
    assertThat(moved.err())
        .contains("still counts", "--from 2023-01-01T00:00:00Z --to 2023-01-01T00:00:02.000001Z");
    archive("exclude", "-c=x", "--from=2023-01-01T00:00:00Z", "--to=2023-01-01T00:00:02.000001Z")
        .succeeds();
    archive("add", file, "--start=2024", "--replace").succeeds();
    assertLoadOf(archive("del", "-m=4", "--neq=1"), 1, 7, 3);
  }

  @Test
  void theWaysOutOfAnotherUnitWork() {
    archive("add", write("a.csv", "time,x [kN]", "0,0", "1,8"), "--start=2024").succeeds();
    Path newtons = write("b.csv", "time,x [N]", "0,0", "1,9000");
    String start = "--start=2024-01-01T00:00:02";
    archive("add", newtons, start).fails(1, "the archive has x [kN]", "alias");
    String alias = "--settings=" + write("alias.csv", "channel,aliases", "x [kN],x [N] | x [KN]");
    archive("add", newtons, start, alias, "--unit=kN").fails(1, "give --scale 0.001");
    archive("add", newtons, start, alias, "--unit=kN", "--scale=0.001").succeeds();
    Path misspelt = write("c.csv", "time,x [KN]", "0,0", "1,4");
    archive("add", misspelt, "--start=2024-01-01T00:00:04", alias, "--unit=kN", "--file-unit=kN")
        .succeeds();
    assertLoadOf(archive("del", "-m=4", "--neq=1"), 0, 8, 0, 9, 0, 4);
  }

  @Test
  void gapsAtTheEndsOfThePeriodAreListed() {
    addWorkedWindows();
    String to = "--to=2024-02-01T00:01";
    assertThat(archive("list", "--gaps", to).out())
        .contains("2024-02-01T00:00:10Z,2024-02-01T00:01:00Z,50,no data,");
    assertThat(archive("list", to).number("gaps")).isOne();
    Run del = archive("del", "-m=4", to);
    assertThat(del.err()).contains("there is no data from 2024-02-01T00:00:10Z");
    assertThat(del.number("gaps_split")).isZero();
  }

  @Test
  void otherFlagsReadAFileAgain() {
    Path file = write("a.csv", "time,a,b", "2024-01-01T00:00:00,1,2", "2024-01-01T00:00:01,3,9");
    archive("add", file, "-c=a").succeeds();
    Path settings = write("settings.csv", "channel,scale,unit,window", "b,10,kN,1h");
    archive("add", file, "--settings", settings).succeeds();
    assertThat(archive("list").column("window")).containsExactly("600", "3600");
    assertLoadOf(archive("del", "-c=B", "-m=4", "--neq=1"), 20, 90);
    assertThat(archive("del", "--settings", write("m.csv", "channel,m", "a,3", "b,5")).column("m"))
        .containsExactly("3", "5");
  }

  @Test
  void gapsBreaksAndExclusionsAreTold() {
    addWorkedWindows();
    assertThat(
            archive(
                    "exclude",
                    "-c=x",
                    "--from=2024-02-01",
                    "--to=2024-02-01T00:00:05",
                    "--reason=crane")
                .number("id"))
        .isOne();
    Run joined = archive("del", "-m=4", "--neq=1");
    assertLoadOf(joined, 0, 20, 10, 30, 15, 20, 35, 5, 25, 0);
    assertThat(joined.err())
        .contains(
            "gap from 2024-02-01T00:00:00Z to 2024-02-01T00:00:05Z is joined across",
            "5 s of data are left out");
    assertThat(archive("del", "--max-gap=4s").err()).contains("not joined across");
    assertThat(archive("list", "--gaps").out()).contains(",5,exclusion,yes");

    Run.of("archive", "unmark", store(), 1).succeeds();
    archive("break", "-c=*", "--at=2024-02-01T01:00+01:00").succeeds();
    assertThat(archive("marks").out())
        .contains("2,x,break,2024-02-01T00:00:00Z")
        .doesNotContain("crane");
    Run broken = archive("del", "-m=5", "--neq=1");
    assertThat(broken.err()).contains("a break at 2024-02-01T00:00:00Z is not joined across");
    assertClose(
        Math.pow(broken.number("del"), 5),
        Math.pow(PlainCounter.damageEquivalentLoad(new double[] {0, 20, 10, 30, 15}, 5, 1), 5)
            + Math.pow(
                PlainCounter.damageEquivalentLoad(
                    new double[] {40, 60, 50, 70, 55, 20, 35, 5, 25, 0}, 5, 1),
                5));
  }

  @Test
  void everythingStoredCanBeExported() {
    Run.piping(
            "-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n",
            "archive",
            "add",
            store(),
            "-",
            "--rate=1",
            "--start=2024",
            "-m=4",
            "--classes=10",
            "--class-width=1",
            "--class-offset=-4.5")
        .succeeds();
    assertClose(archive("export").number("del"), 9.587410605079139 / Math.pow(8, 0.25));
    assertThat(archive("export", "--kind=residues").numbers("value"))
        .containsExactly(-2, 1, -3, 5, -4, 4, -2);
    assertThat(archive("export", "--kind=bins").numbers("range_mean")).containsExactly(4);
    Run histogram = archive("export", "--kind=histogram");
    assertThat(histogram.numbers("range_mean")).containsExactly(3, 4, 6, 8, 9);
    assertThat(histogram.numbers("count")).containsExactly(0.5, 1.5, 0.5, 1, 0.5);
    assertThat(archive("export", "--kind=matrix", "--residue=discard").out()).contains("Z,-1,3,1");
    assertThat(Run.of("archive", "export", store(), "--format=json").out())
        .containsPattern("\"samples\" ?: ?9");
  }

  @Test
  void aTowersMomentsCanBeStored() {
    Path file = write("t.csv", "time,a [ue],b [ue],c [ue]", "0,0,0,0", "1,250,-20,-80");
    archive(
            "add",
            file,
            "--start=2024",
            "--gauge=a@0",
            "--gauge=b@120",
            "--gauge=c@240",
            "--gauge-side=outside",
            "--tower-outer-radius=3",
            "--tower-inner-radius=2.95",
            "--tower-youngs-modulus=210GPa",
            "--yaw=30")
        .succeeds();
    assertClose(archive("export", "-c=fore-aft").numbers("largest_range")[0], 55164896.41447467);
  }

  @Test
  void mistakesAreNamed() {
    Path file = timed("a.csv", 1, 2);
    Run.of("archive").fails(2, "add, list, del");
    Run.of("archive", "sum", "x.db").fails(2, "no command 'archive sum'");
    assertThat(Run.of("help", "archive", "add").succeeds().out())
        .contains("--name-pattern", "%Y%m%d");
    archive("del").fails(1, "no such archive");
    archive("add", file, "--gate=2%").fails(2, "absolute");
    archive("add", file, "--classes=8").fails(2, "--class-width");
    archive("add", file, "--window=10m").fails(2, "10min");
    archive("add", file, "--detrend").fails(2, "slow cycles");
    archive("add", file, file, "--start=2024").fails(2, "--name-pattern");
    archive("add", file, "--zone=Mars").fails(2, "Europe/Berlin");
    assertThat(store()).doesNotExist();
    Run.of("archive", "add", file, file).fails(1, "no Rainflow archive");
    archive("add", file).fails(1, "no date", "--start");
    archive("add", file, "--start=2024").succeeds();
    archive("del", "-c=y").fails(1, "no channel 'y'; it has x");
    archive("del", "--from=2025").fails(1, "no window starts in that period");
    archive("del", "--from=2024", "--to=2023").fails(2, "--to must come after");
    archive("del", "-o", store()).fails(2, "overwrite");
    archive("damage").fails(2, "--curve");
    archive("break", "--at=2024").fails(2, "-c");
    archive("export", "--kind=matrix").fails(1, "without --classes");
  }
}

package dev.rainflow.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.MissingPolicy;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Query;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobCommandTest {
  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  private int run(String line) {
    return JobCommand.parser(Sessions::local)
        .setOut(new PrintWriter(said))
        .setErr(new PrintWriter(said))
        .execute(line.replace("~", folder.toString()).split(" "));
  }

  @Test
  void writesLoadsOrAnArchiveAndReportsBadData() throws IOException {
    Fleet fleet = new Fleet(folder, 1, true);
    fleet.rows(Sessions.local()).write().parquet(folder + "/rows");
    assertThat(run("~/rows --rows parquet --missing split --residue half -o ~/loads"))
        .as("%s", said)
        .isZero();
    fleet.assertLoads(
        Sessions.local().read().parquet(folder + "/loads").collectAsList(),
        Fleet.rules(MissingPolicy.SPLIT).get());

    assertThat(
            run(
                "~/parts --key /(T\\d)/ --archive ~/a.db --window 5min --scale 2 --offset 1e4 --unit MPa --replace"))
        .as("%s", said)
        .isZero();
    try (Archive archive = Archive.open(folder.resolve("a.db"))) {
      assertThat(archive.channels()).containsExactly("T0/value");
      assertThat(archive.channel("T0/value").unit()).isEqualTo("MPa");
      assertThat(archive.channel("T0/value").windowing().window()).hasMinutes(5);
      archive.fragments(
          Query.of("T0/value"),
          each -> assertThat(each.count().residue()[0]).isBetween(9800.0, 10_200.0));
    }

    assertThat(run("~/whole -o ~/refused --format json")).isEqualTo(1);
    assertThat(said.toString()).contains("T0.csv: line ", "--missing skip");
  }

  @Test
  void printsTheNotesOfTheLoads() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("in")).resolve("a.csv"), "time,x\n0,0\n1,4\n");
    Files.writeString(folder.resolve("in/readme.txt"), "Gauges on the north side.\n");
    assertThat(run("~/in --time none -c x -o ~/loads")).as("%s", said).isZero();
    assertThat(said.toString()).contains("readme.txt: passed over", "Neq is 1");
  }

  @Test
  void refusesFlagsThatWouldHaveNoEffect() {
    assertThat(run("~")).isEqualTo(2);
    assertThat(run("~ --archive ~/a.db --neq 1")).isEqualTo(2);
    assertThat(run("~ -o ~/out --neq 1 --frequency 1")).isEqualTo(2);
    assertThat(run("~ -o ~/out -m 0")).isEqualTo(2);
    assertThat(run("~ -o ~/out --max-flat 1min")).isEqualTo(2);
    assertThat(run("~/nothing -o ~/out")).isEqualTo(1);
    assertThat(said.toString())
        .contains(
            "either --output or --archive",
            "--neq does not go",
            "-m must be",
            "--max-flat needs",
            "no file");
  }
}

package dev.rainflow.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces what its run reads, or bears the name of another format. */
class OverwritingTest extends Scratchpad {
  @BeforeEach
  void writeInputs() throws IOException {
    write("a.csv", "time,x [MPa]", "0,0", "1,90", "2,0");
    write("curve.csv", "curve,m1,log_a1", "mine,3,12");
    write("curve.html", "m1,log_a1", "3,12");
    write("y.csv", "depth,y", "1,1", "9,1");
    write(
        "settings.csv",
        "channel,curve,geometry_table",
        "*,%1$s/curve.csv:mine,%1$s/y.csv".formatted(folder));
    write("cases.csv", "file,repeats", "a.c*,1");
    write("pair.sel", "");
    write("pair.DAT", "");
    write("pair.%04", "");
    write("pair.$04", "");
    Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("a.csv"));
    Files.createSymbolicLink(folder.resolve("link.html"), Path.of("a.csv"));
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("a.csv"));
    Files.createSymbolicLink(folder.resolve("here"), folder);
    Path links = Files.createDirectory(folder.resolve("links"));
    Files.createSymbolicLink(links.resolve("b.csv"), Path.of("../a.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "damage @a.csv --curve @curve.csv -o @curve.csv",
        "damage @a.csv --curve @curve.csv:mine -o @here/curve.csv",
        "damage @a.csv --settings @settings.csv -o @curve.csv",
        "crack @a.csv --paris 1e-13,3 --initial-depth 2 --geometry-table @y.csv -o @y.csv",
        "crack @a.csv --paris 1e-13,3 --initial-depth 2 --settings @settings.csv -o @y.csv",
        "report @a.csv --curve @curve.html -o @curve.html",
        "rose @a.csv --report @link.html",
        "del @a.csv -o @link.csv",
        "del @link.csv -o @a.csv",
        "del @a.csv -o @hard.csv",
        "del @links -o @a.csv",
        "del @pair.sel -o @pair.DAT",
        "info @pair.%04 -o @pair.$04",
        "info @pair.$04 -o @pair.%04",
        "lifetime @cases.csv -o @cases.csv",
        "lifetime @cases.csv --matrix @a.csv",
        "lifetime @cases.csv --settings @settings.csv --matrix @curve.csv",
        "archive add @new.db @a.csv --start 2024-01-01 -o @here/new.db",
        "archive add @new.db @a.csv --start 2024-01-01 -o @new.db-wal",
        "archive damage @new.db --curve @curve.csv -o @curve.csv"
      })
  void noInputIsOverwritten(String line) throws IOException {
    assertRefused(line, "would overwrite the input");
  }

  @Test
  void twoOutputsNeedTwoFiles() throws IOException {
    assertRefused("lifetime @cases.csv -o @m.csv --matrix @here/m.csv", "a file of its own");
    assertRefused("lifetime @cases.csv --matrix -", "a file of its own");
  }

  @Test
  void anEarlierResultIsReplacedEvenIfAChannelHasItsName() {
    Path result = write("x", "old");
    run("del @a.csv -c * -c @x -o @x").fails(1, "no channel is named");
    run("del @a.csv -o @x").succeeds();
    assertThat(result).content().contains("four-point");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "del @a.csv -o @x.xls",
        "convert @a.csv -o @x.xlsx",
        "convert @a.csv -o @x.json",
        "cycles @a.csv --format csv -o @x.PARQUET",
        "reversals @a.csv -o @x.rsp",
        "reversals @a.csv -o @x.f64",
        "del @a.csv -o @x.csv.gz",
        "lifetime @cases.csv --matrix @x.mat",
        "archive add @new.db @a.csv --start 2024-01-01 -o @x.ods",
        "generate -o @x.npy",
        "generate -o @x.json"
      })
  void aFormatThatIsNotWrittenIsRefusedWithAWayOut(String line) throws IOException {
    assertRefused(line, "cannot write", "end its name in .csv");
  }

  private void assertRefused(String line, String... words) throws IOException {
    Map<Path, String> before = contents();
    run(line).fails(2, words);
    assertThat(contents()).isEqualTo(before);
  }

  private Run run(String line) {
    return Run.of(
        Stream.of(line.split(" ")).map(word -> word.replace("@", folder + "/")).toArray());
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }
}

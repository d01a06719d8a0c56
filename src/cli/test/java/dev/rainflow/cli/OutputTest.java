package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.cli.output.CellText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OutputTest extends Scratchpad {
  private Path oddNames() {
    return write("a.csv", "=cmd(),\"say \"\"hi\"\", x\",red\u001b[31m", "0,0,0", "1,2,3");
  }

  @Test
  void csvHasItsFixedColumnsAndKeepsTextAsText() {
    Run run = del(oddNames());
    assertThat(run.out())
        .startsWith("file,channel,unit,samples,method,residue,m,neq,del,duration,largest_share,")
        .endsWith("\r\n");
    assertThat(run.column("channel")).containsExactly("'=cmd()", "say \"hi\", x", "red\\x1b[31m");
    assertThat(run.column("duration")).containsOnly("");
  }

  @Test
  void jsonAndTheTerminalKeepTextAsText() {
    assertThat(Run.of("del", oddNames(), "--format=json").out())
        .startsWith("[\n{\"file\":")
        .endsWith("}\n]\n")
        .contains(
            "\"=cmd()\"",
            "\"say \\\"hi\\\", x\"",
            "red\\u001B[31m",
            "\"duration\":null",
            "\"m\":4,");
    Run table = Run.of("del", oddNames(), "-c", "red*", "-c", "red\u001b");
    assertThat(table.out()).contains("red\\x1b[31m");
    assertThat(table.out() + table.err()).doesNotContain("\u001b");
  }

  @Test
  void digitsRoundTrip() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 10_000; i++) {
      double value = Math.scalb(random.nextGaussian(), random.nextInt(-1070, 1000) / (1 + i % 100));
      assertThat(Double.parseDouble(CellText.exact(value))).isEqualTo(value + 0.0);
    }
  }

  @Test
  void nothingDependsOnTheLocale() {
    Path file = timed("a.csv", 0, 1234.5, 0);
    Locale before = Locale.getDefault();
    try {
      for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Run.of("del", file, "--neq=1", "--missing=SKIP").succeeds().out())
            .contains(" 1234.5 ");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFileIsWrittenWholeOrNotAtAll() throws IOException {
    Path result = write("out/result.csv", "old");
    Path bad = timed("bad.csv", 0, 8, 2, 5, 1, "NaN");
    Run.of("cycles", bad, "-o", result).fails(1, "line 7", "was not written");
    Run.of("del", bad, "-o", result).fails(1, "line 7");
    assertThat(result).hasContent("old");
    assertThat(Run.of("cycles", timed("good.csv", 0, 1), "-o", result).succeeds().out()).isEmpty();
    assertThat(Files.readAllLines(result))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("file,channel,from");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("result.csv");

    Run.of("del", bad, "-o", bad).fails(2, "would overwrite the input");
    Run.of("del", folder, "-o", bad).fails(2, "would overwrite the input");
    Run.of("del", bad, "--settings", result, "-o", result).fails(2, "would overwrite the input");
    Run.of("del", write("a.sel", ""), "-o", write("a.dat", ""))
        .fails(2, "would overwrite the input");
    Run.of("del", bad, "-o", folder.resolve("nowhere/a.csv")).fails(1, "its folder does not exist");
    Run.of("del", bad, "-o", folder).fails(1, "it is a folder");
    assertThat(Run.of("del", bad, "-o", bad.resolve("a.csv")).fails(1, "cannot be written").err())
        .hasLineCount(1)
        .doesNotContain(".part");
  }
}

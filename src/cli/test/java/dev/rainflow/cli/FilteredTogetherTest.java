package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Filters and upsampling in the tasks that go by position. */
class FilteredTogetherTest extends Scratchpad {
  @Test
  void zeroPhaseHoldsBackARecordOfAnyLength() throws IOException {
    int rows = 4_400_000;
    ByteBuffer bytes = ByteBuffer.allocate(4 * rows).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < rows; row++) {
      bytes.putShort((short) (row / 100 % 50)).putShort((short) 120);
    }
    Path file = Files.write(folder.resolve("long.i16"), bytes.array());
    Run run =
        csv(
            "histogram",
            file,
            "--interleave=2",
            "--rate=128",
            "-c=1",
            "--kind=revolutions",
            "--speed=2",
            "--speed-unit=rpm",
            "--bins=1",
            "--low-pass=5",
            "--zero-phase");
    assertClose(run.succeeds().number("revolutions"), 2.0 * rows / 128);
  }

  @Test
  void channelsWithoutTimesMeetAtTheRowsOfTheFile() {
    Path file = write("a.csv", "b,a", "1,0", "2,2", "9,4", "0,6", "3,8");
    String denser = "--settings=" + write("s.csv", "channel,upsample", "a,4");
    csv("rose", file, "-c=a", "-c=b", denser).fails(1, "the same --upsample");
    csv("convert", file, denser).fails(1, "the same --upsample");
    Run extremes = csv("stats", file, "--extremes", denser).succeeds();
    // At the minimum and maximum of b, and then of a.
    assertThat(extremes.numbers("concurrent_value")).containsExactly(0, 6, 9, 4, 1, 0, 3, 8);
  }

  @Test
  void aGapInOneUpsampledChannelDoesNotMakeItShorter() {
    Path file = write("a.csv", "time,a,b", "0,0,1", "1,1,2", "2,NaN,9", "3,3,0", "4,1,3");
    Run rose = csv("rose", file, "-c=a", "-c=b", "--upsample=4", "--missing=split").succeeds();
    assertThat(rose.err()).doesNotContain("shorter");
  }

  @Test
  void anUpsampledJumpIsWrittenAsAJump() {
    Path file = write("a.csv", "time,a", "0,0", "1,1", "2,2", "3,3", "50,1", "51,2", "52,3");
    Run written = csv("convert", file, "--upsample=2").succeeds();
    assertThat(written.numbers("time [s]"))
        .containsExactly(0, 0.5, 1, 1.5, 2, 2.5, 3, 50, 50.5, 51, 51.5, 52);
    assertThat(written.err()).doesNotContain("NaN");
  }

  @Test
  void windowsStartAtZeroAfterMissingRows() {
    String[] lines = new String[201];
    lines[0] = "time,a";
    for (int row = 0; row < 200; row++) {
      lines[row + 1] = row / 100.0 + "," + (row < 2 ? "NaN" : row % 3);
    }
    Run run = del(write("a.csv", lines), "--window=1", "--missing=skip", "--upsample=2");
    assertThat(run.succeeds().column("window_start")).containsExactly("0", "1");
  }
}

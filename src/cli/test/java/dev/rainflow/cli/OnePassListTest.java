package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of many channels come from one pass, in the order of a pass for each. */
class OnePassListTest {
  @TempDir Path folder;

  /** Each channel fills several pages of the spool. */
  @ParameterizedTest
  @ValueSource(strings = {"cycles", "reversals"})
  void theRowsAreThoseOfEachChannelAlone(String command) throws IOException {
    Path first = noise("a.csv", 3, 7000, -1);
    Path second = noise("b.csv", 3, 5000, -1);
    List<String> apart = new ArrayList<>();
    for (Path file : List.of(first, second)) {
      for (String channel : List.of("c0", "c1", "c2")) {
        apart.addAll(rows(Run.of(command, file, "-c", channel, "--format=csv").succeeds()));
      }
    }
    assertThat(apart).hasSizeGreaterThan(10_000);
    assertThat(rows(Run.of(command, first, second, "--format=csv").succeeds())).isEqualTo(apart);
  }

  @Test
  void aChannelThatFailsKeepsItsPlace() throws IOException {
    Path file = noise("a.csv", 3, 7000, 6000);
    List<String> apart = new ArrayList<>();
    for (String channel : List.of("c0", "c1", "c2")) {
      apart.addAll(rows(Run.of("cycles", file, "-c", channel, "--format=csv")));
    }
    Run together = Run.of("cycles", file, "--format=csv");
    assertThat(together.err()).contains("channel c1", "line 6002");
    assertThat(rows(together)).isEqualTo(apart);
  }

  @Test
  void moreChannelsThanOnePassTakesStayInOrder() throws IOException {
    List<String> names =
        rows(Run.of("reversals", noise("a.csv", 600, 5, -1), "--format=csv").succeeds()).stream()
            .map(row -> row.split(",", -1)[1])
            .distinct()
            .toList();
    assertThat(names).hasSize(600);
    for (int i = 0; i < names.size(); i++) {
      assertThat(names.get(i)).isEqualTo("c" + i);
    }
  }

  private static List<String> rows(Run run) {
    return run.out().lines().skip(1).toList();
  }

  /** Channel c1 has no number in the bad row. */
  private Path noise(String name, int channels, int rows, int badRow) throws IOException {
    Random random = new Random(rows);
    StringBuilder text = new StringBuilder("time");
    for (int channel = 0; channel < channels; channel++) {
      text.append(",c").append(channel);
    }
    for (int row = 0; row < rows; row++) {
      text.append('\n').append(row / 4.0);
      for (int channel = 0; channel < channels; channel++) {
        text.append(',').append(row == badRow && channel == 1 ? Double.NaN : random.nextFloat());
      }
    }
    return Files.writeString(folder.resolve(name), text.append('\n'));
  }
}

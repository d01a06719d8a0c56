package dev.rainflow.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.BinEdges;
import dev.rainflow.Histogram;
import dev.rainflow.HistogramKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramsTest {
  @TempDir Path folder;

  private Path raw(String name, double... samples) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(samples);
    return Files.write(folder.resolve(name + ".f64"), bytes.array());
  }

  private static List<Histogram> run(Path input, Histograms.Builder task) throws IOException {
    return Analysis.builder().input(input).threads(4).build().run(task.build()).outcomes().stream()
        .map(Analysis.Outcome::result)
        .toList();
  }

  @Test
  void theHistogramsOfAFolderAdd() throws IOException {
    raw("a", 0, 2, 0);
    raw("b", 1, 10);
    List<Histogram> both =
        run(folder, Histograms.builder().kind(HistogramKind.RANGE_MEAN).bins(Binning.width(5)));
    Histogram sum = both.get(0).times(3).plus(both.get(1));
    assertThat(sum.edges()).containsExactly(BinEdges.of(0, 5, 10), BinEdges.of(0, 5, 10));
    assertThat(sum.count(0, 0)).isEqualTo(3);
    assertThat(sum.count(1, 1)).isEqualTo(0.5);
  }

  /** Such a file is otherwise counted in pieces, whose joints would reach no sink. */
  @ParameterizedTest
  @CsvSource({"RANGE", "FROM_TO", "SIMPLE_RANGE"})
  void aLongRawFileLosesNoCycle(HistogramKind kind) throws IOException {
    double[] samples = new double[5_000_001];
    Arrays.setAll(samples, i -> i % 2 == 0 ? -1 - i % 7 : 1 + i % 11);
    Histogram histogram = run(raw("long", samples), Histograms.builder().kind(kind)).getFirst();
    assertThat(histogram.total()).isEqualTo(2_500_000);
    assertThat(histogram.outside()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1e9, 1000000000.5",
    "0, 4e-170",
    "-4e150, 4e150",
    "1, 1.0000000000000002",
    "0, 5e-324"
  })
  void automaticBinsHoldAnySpan(double low, double high) throws IOException {
    Path file = raw("span", low, high, low);
    for (HistogramKind kind : List.of(HistogramKind.RANGE_MEAN, HistogramKind.FROM_TO)) {
      Histogram histogram = run(file, Histograms.builder().kind(kind)).getFirst();
      assertThat(histogram.total()).isEqualTo(1);
      assertThat(histogram.outside()).isZero();
      assertThat(histogram.edges()).allMatch(edges -> edges.binCount() <= 26);
    }
  }
}

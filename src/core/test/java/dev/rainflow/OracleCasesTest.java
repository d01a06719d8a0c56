package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static dev.rainflow.Counts.countInChunks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.internal.ffi.Kernel;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of the oracle's cases.tsv, on every kernel, whole and in chunks. */
class OracleCasesTest {
  private static List<String[]> rows() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Shared.reference("cases.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList();
    assertThat(rows).hasSizeGreaterThan(2000);
    return rows;
  }

  @ParameterizedTest
  @MethodSource("dev.rainflow.internal.ffi.Kernel#supported")
  void listsMatch(Kernel kernel) throws IOException {
    for (String[] row : rows()) {
      for (RainflowCount count : wholeAndCut(settings(row, kernel), row)) {
        assertThat(count.spectrum(mode(row)).cycles())
            .as(Arrays.toString(row))
            .isEqualTo(cycles(row));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.rainflow.internal.ffi.Kernel#supported")
  void totalsMatch(Kernel kernel) throws IOException {
    for (String[] row : rows()) {
      List<Cycle> expected = cycles(row);
      for (RainflowCount count : wholeAndCut(settings(row, kernel).exponents(4, 3.5), row)) {
        Spectrum spectrum = count.spectrum(mode(row));
        assertThat(spectrum.cycleCount())
            .as(Arrays.toString(row))
            .isEqualTo(expected.stream().mapToDouble(Cycle::count).sum());
        assertClose(spectrum.damageEquivalentLoad(4, 1), Counts.plainLoad(expected, 4));
        assertClose(spectrum.damageEquivalentLoad(3.5, 1), Counts.plainLoad(expected, 3.5));
      }
    }
  }

  private static List<RainflowCount> wholeAndCut(RainflowContext.Builder builder, String[] row) {
    double[] signal = words(row[0]).mapToDouble(Double::parseDouble).toArray();
    return List.of(
        Counts.count(builder, signal),
        countInChunks(builder, signal, 1, 1),
        countInChunks(builder, signal, row[0].hashCode(), 7));
  }

  private static RainflowContext.Builder settings(String[] row, Kernel kernel) {
    return RainflowContext.builder()
        .kernel(kernel)
        .method(named(CountingMethod.values(), row[1]))
        .gate(Double.parseDouble(row[3]));
  }

  private static ResidueMode mode(String[] row) {
    return named(ResidueMode.values(), row[2]);
  }

  private static <T> T named(T[] values, String name) {
    return Stream.of(values).filter(v -> String.valueOf(v).equals(name)).findAny().orElseThrow();
  }

  private static List<Cycle> cycles(String[] row) {
    return words(row[4])
        .map(word -> Stream.of(word.split(":", -1)).mapToDouble(Double::parseDouble).toArray())
        .map(f -> new Cycle(f[0] + 0.0, f[1] + 0.0, f[2], (long) f[3], (long) f[4]))
        .toList();
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
  }
}

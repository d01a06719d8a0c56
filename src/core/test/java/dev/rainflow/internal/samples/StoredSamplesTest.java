package dev.rainflow.internal.samples;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.testing.Stored;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoredSamplesTest {
  private static final SampleLayout DOUBLES = SampleLayout.of(SampleType.FLOAT64);

  @ParameterizedTest
  @EnumSource
  void everyLayoutGivesItsValuesFromHeapAndNativeMemory(SampleType type) {
    Random random = new Random(type.name().hashCode());
    for (int round = 0; round < 3; round++) {
      SampleLayout layout = Stored.anyLayout(type, random);
      int to = 40_000;
      byte[] bytes = new byte[(int) (to * layout.stride())];
      double[] values = Arrays.copyOfRange(Stored.fill(bytes, layout, random), 7, to);
      double min = Arrays.stream(values).min().orElseThrow();
      double max = Arrays.stream(values).max().orElseThrow();
      int top = 0;
      while (values[top] < max) {
        top++;
      }
      Arena arena = Arena.ofAuto();
      for (MemorySegment samples :
          List.of(MemorySegment.ofArray(bytes), arena.allocateFrom(JAVA_BYTE, bytes))) {
        double[] heap = new double[values.length + 2];
        MemorySegment wide = arena.allocate(JAVA_DOUBLE, values.length);
        StoredSamples.widen(samples, layout, 7, to, heap, 2);
        StoredSamples.widen(samples, layout, 7, to, wide);
        assertThat(Arrays.copyOfRange(heap, 2, heap.length)).as("%s", layout).isEqualTo(values);
        assertThat(wide.toArray(JAVA_DOUBLE)).isEqualTo(values);
        assertThat(StoredSamples.value(samples, layout, 9)).isEqualTo(values[2]);
        assertThat(StoredSamples.extremes(samples, layout, 7, to)).containsExactly(min, max);
        assertThat(StoredSamples.firstOutside(samples, layout, 7, to, min, max)).isEqualTo(to);
        assertThat(StoredSamples.firstOutside(samples, layout, 7, to, min, Math.nextDown(max)))
            .isEqualTo(7 + top);
      }
    }
  }

  @Test
  void aNanIsOutsideAndNoExtreme() {
    MemorySegment samples =
        MemorySegment.ofArray(new double[] {-0.0, Double.POSITIVE_INFINITY, Double.NaN, 3, -2});
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(StoredSamples.firstOutside(samples, DOUBLES, 0, 5, -infinity, infinity))
        .isEqualTo(2);
    assertThat(StoredSamples.extremes(samples, DOUBLES, 0, 5)).containsExactly(-2, 3);
    assertThat(StoredSamples.extremes(samples, DOUBLES, 1, 3)).containsExactly(infinity, -infinity);
    assertThat(1 / StoredSamples.value(samples, DOUBLES, 0)).isEqualTo(-infinity);
  }

  /** The heap is copied in parts of 16,384 doubles, and these runs cross their ends. */
  @Test
  void flatRunsAreFoundAcrossParts() {
    double[] values = new double[90_000];
    Arrays.setAll(values, i -> i);
    Arrays.fill(values, 16_380, 16_390, -1);
    Arrays.fill(values, 20_000, 60_000, -2);
    Arrays.fill(values, 89_997, 90_000, -3);
    MemorySegment samples = MemorySegment.ofArray(values);
    long[] lengths = {1, 10, 11, 40_000, 40_001, Long.MAX_VALUE};
    assertThat(
            Arrays.stream(lengths)
                .map(length -> StoredSamples.startOfFlatRun(samples, DOUBLES, 0, 90_000, length)))
        .containsExactly(0L, 16_380L, 20_000L, 20_000L, 89_997L, 89_997L);
    assertThat(StoredSamples.endOfFlatRun(samples, DOUBLES, 20_000, 90_000)).isEqualTo(60_000);
  }

  @Test
  void chosenColumnsAreTransposedFromHeapAndNativeRows() {
    int rows = 20_000;
    short[] table = new short[11 * rows];
    for (int i = 0; i < table.length; i++) {
      table[i] = (short) i;
    }
    long[] offsets = {2, 4, 6, 8, 10, 12, 14, 16, 20, 0};
    Arena arena = Arena.ofAuto();
    for (MemorySegment from :
        List.of(MemorySegment.ofArray(table), arena.allocateFrom(JAVA_SHORT, table))) {
      MemorySegment columns = arena.allocate(JAVA_SHORT, (long) offsets.length * rows);
      StoredSamples.transpose(from, rows, 22, offsets, 2, true, columns, 2L * rows);
      short[] expected = new short[offsets.length * rows];
      for (int i = 0; i < expected.length; i++) {
        expected[i] = Short.reverseBytes((short) (i % rows * 11L + offsets[i / rows] / 2));
      }
      assertThat(columns.toArray(JAVA_SHORT)).isEqualTo(expected);
    }
  }

  @Test
  void nothingBeyondASegmentIsReadOrWritten() {
    MemorySegment rows = Arena.ofAuto().allocate(32);
    MemorySegment out = Arena.ofAuto().allocate(31, 8);
    long[] offsets = {0, 4};
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> StoredSamples.extremes(rows, DOUBLES, 0, 5));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> StoredSamples.widen(rows, DOUBLES, 0, 4, out));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StoredSamples.widen(rows, DOUBLES, 0, 1, out.asReadOnly()));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> StoredSamples.transpose(rows, 4, 8, offsets, 4, false, out, 16));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> StoredSamples.transpose(rows, 3, 13, offsets, 4, false, out, 12));
  }
}

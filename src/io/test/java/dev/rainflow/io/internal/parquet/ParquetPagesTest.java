package dev.rainflow.io.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.testing.PeerFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files' values are those of write_parquet_layouts in write.py. */
class ParquetPagesTest {
  private static final int ROWS = 600;
  private static final int[] ALL = {0, 1, 2, 3, 4, 5};
  private static final int REQUIRED = 5;

  @ParameterizedTest
  @ValueSource(strings = {"layouts1.parquet", "layouts2.parquet"})
  void anySpanInBlocksOfAnyLengthGivesTheSameRows(String file) throws IOException {
    try (Source source = Source.of(PeerFiles.path(file))) {
      Table table = ParquetTable.open(source, new Remarks(file, ReadOptions.defaults()));
      assertThat(table.readsSpans()).isTrue();
      for (int first : new int[] {0, 1, 34, 35, 36, 199, 200, 201, 260, 400, 599}) {
        for (int block : new int[] {1, 20, 35, 128, ROWS}) {
          check(table, first, Math.min(ROWS, first + 450), block);
        }
      }
    }
  }

  private static void check(Table table, int first, int end, int block) throws IOException {
    SampleColumn[] columns = new SampleColumn[ALL.length];
    Arrays.setAll(columns, _ -> new SampleColumn());
    long[] expected = new long[(end - first) * ALL.length];
    long[] read = new long[expected.length];
    int row = first;
    try (RowReader reader = table.read(ALL, new RowSpan(first, end))) {
      for (int count; (count = reader.read(columns, block)) > 0; row += count) {
        assertThat(count).isEqualTo(Math.min(block, end - row));
        for (int i = 0; i < count * ALL.length; i++) {
          int at = (row - first) * ALL.length + i;
          expected[at] = Double.doubleToRawLongBits(value(row + i / ALL.length, i % ALL.length));
          read[at] = Double.doubleToRawLongBits(columns[i % ALL.length].get(i / ALL.length));
        }
      }
    }
    assertThat(row).isEqualTo(end);
    assertThat(read).as("from %d in blocks of %d", first, block).isEqualTo(expected);
  }

  private static double value(int row, int column) {
    boolean isNull = column != REQUIRED && ((row >= 250 && row < 330) || row % 97 == 96);
    return isNull ? RowReader.EMPTY : row % 200 < 30 ? 5 : row * 37 % 211 - 100;
  }

  @ParameterizedTest
  @ValueSource(strings = {"layouts1.parquet", "layouts2.parquet"})
  void damageIsRefusedByPlaceOrChangesOnlyValues(String name, @TempDir Path folder)
      throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] bytes = PeerFiles.bytes(name);
      bytes[4 + random.nextInt(bytes.length / 2)] = (byte) random.nextInt();
      try {
        assertThat(PeerFiles.readAll(Files.write(folder.resolve(name), bytes)).get("f4"))
            .hasSize(ROWS);
      } catch (RecordingException e) {
        assertThat(e).hasMessageContainingAll("byte ", "column ");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  /** The packed run is the example in Parquet's Encodings.md: 0 to 7 in three bits each. */
  @Test
  void decodesPackedAndRepeatedRuns() throws IOException {
    byte[] runs = {3, (byte) 0b10001000, (byte) 0b11000110, (byte) 0b11111010, 6, 5};
    ByteBuffer bytes = ByteBuffer.allocate(runs.length + HybridRuns.PADDING).put(runs).flip();
    int[] values = new int[11];
    HybridRuns.decode(bytes.order(ByteOrder.LITTLE_ENDIAN), 3, values, values.length);
    assertThat(values).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 5, 5, 5);
  }
}

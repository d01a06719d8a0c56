package dev.rainflow.io.internal.text.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.internal.text.ParsedLines;
import dev.rainflow.internal.text.TextScanner;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.text.TextFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Holds the scanner in C equal to the Java parser, which is the judge. */
class ScannerEqualityTest {
  @RepeatedTest(400)
  void theScannerChangesNoValuePlaceNoteOrError(RepetitionInfo repetition) throws IOException {
    Random random = randomOf(repetition);
    PassLog.assertScannerChangesNothing(
        new RandomTable(random).spoilt(),
        new TextFormat(),
        ReadOptions.builder().allowTruncated(random.nextBoolean()).build(),
        aQuarterOfTheBits(random),
        1 + random.nextInt(1 << random.nextInt(5, 14)),
        random.nextInt(1, 4));
  }

  /** A scanner that left every line would be equal too. */
  @RepeatedTest(150)
  void theScannerTakesEveryRowOfACleanTable(RepetitionInfo repetition) throws IOException {
    assertThat(TextScanner.isAvailable()).isTrue();
    Random random = randomOf(repetition);
    byte[] text = new RandomTable(random).clean();
    int skipped = aQuarterOfTheBits(random);
    ReadOptions options = ReadOptions.builder().build();
    try (Source source = Source.of(new ByteArrayInputStream(text), "made");
        Arena arena = Arena.ofConfined()) {
      Contents contents = new TextFormat().open(source, options, new Remarks("made", options));
      TextTable table = (TextTable) contents.tables().getFirst();
      RowPlan plan = new RowPlan(table.body().layout(), PassLog.columnsOf(table, skipped));
      ByteBuffer bytes = TextScanner.allocateText(text.length, arena).put(text);
      ParsedLines lines =
          TextScanner.allocateLines(
              RandomTable.ROWS + 2, plan.fields.length, plan.chosen.length, arena);
      new TextScanner(ScannerRules.of(plan, new CellReader(plan).mark()), arena)
          .scan(bytes, 0, text.length, lines);
      assertThat(lines.count()).isEqualTo(1 + RandomTable.ROWS);
      assertThat(lines.nextLeft(1, lines.count())).isEqualTo(lines.count());
    }
  }

  /** Neighbouring seeds would start alike. */
  private static Random randomOf(RepetitionInfo repetition) {
    return new Random(repetition.getCurrentRepetition() * 0x9e3779b97f4a7c15L);
  }

  private static int aQuarterOfTheBits(Random random) {
    int half = random.nextInt();
    return half & random.nextInt();
  }
}

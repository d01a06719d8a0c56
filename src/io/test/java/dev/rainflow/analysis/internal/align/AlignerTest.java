package dev.rainflow.analysis.internal.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlignerTest {
  private static final int BLOCK = 1 << 16;

  private final List<String> pairs = new ArrayList<>();
  private final Aligner aligner =
      new Aligner((position, both, starts) ->
          pairs.add(
              (starts ? "|" : "")
                  + position
                  + Arrays.toString(both[0])
                  + Arrays.toString(both[1])));
  private final Aligner.Side x = aligner.add();
  private final Aligner.Side y = aligner.add();

  private static void feed(Aligner.Side side, double... samples) {
    side.accept(samples, 0, samples.length, false);
  }

  private static void start(Aligner.Side side, double... samples) {
    side.accept(samples, 0, samples.length, true);
  }

  private void leadTooFar() {
    for (int i = 0; i < 2 * Aligner.LEAD_IN_MEMORY; i += BLOCK) {
      feed(x, new double[BLOCK]);
    }
  }

  @Test
  void passesOnWhatBothHave() {
    start(x, 0, 1, 2);
    feed(x, 3, 4);
    feed(y, 10);
    y.skip(1);
    start(y, 12, 13);
    start(y, 14, 15);
    assertThat(pairs)
        .containsExactly("|0[0.0][10.0]", "|2[2.0][12.0]", "3[3.0][13.0]", "|4[4.0][14.0]");
  }

  @Test
  void anOutageOfAnyLengthIsPassedOver() {
    leadTooFar();
    feed(x, 1);
    y.skip(2 * Aligner.LEAD_IN_MEMORY);
    start(y, 2);
    assertThat(pairs).containsExactly("|" + 2 * Aligner.LEAD_IN_MEMORY + "[1.0][2.0]");
  }

  @Test
  void aLongLeadComesBackWholeAndInOrder() {
    leadTooFar();
    x.skip(1);
    start(x, 1, 2);
    feed(x, 3);
    long end = 2L * Aligner.LEAD_IN_MEMORY;
    feed(y, 10);
    y.skip(end - 2);
    feed(y, 11, 12, 13, 14, 15);
    assertThat(pairs)
        .containsExactly(
            "0[0.0][10.0]",
            (end - 1) + "[0.0][11.0]",
            "|" + (end + 1) + "[1.0, 2.0][13.0, 14.0]",
            (end + 3) + "[3.0][15.0]");
  }
}

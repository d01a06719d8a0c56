package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.rainflow.Timeline.Hole;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineTest {
  /** ASTM E1049 counts the ranges 3, 4, 6, 8 and 9 of its example as 0.5, 1.5, 0.5, 1 and 0.5. */
  private static final double ASTM_SUM = 0.5 * 81 + 1.5 * 256 + 0.5 * 1296 + 4096 + 0.5 * 6561;

  private static RainflowContext.Builder sums() {
    return RainflowContext.builder().exponents(4);
  }

  private static double sum(RainflowCount count) {
    return Math.pow(count.spectrum().damageEquivalentLoad(4, 1), 4);
  }

  @Test
  void aHoleIsAGapUntilItIsFilled() {
    Timeline timeline = Timeline.of(sums()).add(106, -4, 4, -2).add(100, -2, 1, -3);
    assertThat(timeline.holes()).containsExactly(new Hole(103, 106));
    assertClose(sum(timeline.count()), 0.5 * (81 + 256 + 4096 + 1296));
    assertThat(timeline.count().missingSamples()).isEqualTo(3);
    assertThatIllegalStateException().isThrownBy(() -> timeline.count().repeated(2));

    timeline.add(102, -3, 5, -1, 3, -4);
    assertThat(timeline.holes()).isEmpty();
    assertThat(List.of(timeline.start(), timeline.end(), timeline.repeatedSamples()))
        .containsExactly(100L, 109L, 2L);
    assertClose(sum(timeline.count()), ASTM_SUM);
  }

  @Test
  void aGapBetweenCutsIsNeverLost() {
    try (RainflowContext context = sums().open()) {
      Timeline timeline = Timeline.of(context.feed(0, 10).cut());
      timeline.merge(Timeline.of(context.cut()));
      RainflowCount gap = context.gap().cut();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Timeline.of(gap))
          .withMessageContaining("followedBy");
      timeline.merge(Timeline.of(gap.followedBy(context.feed(-10, 3).cut())));
      assertThat(timeline.count().spectrum().largestRange()).isEqualTo(13);
    }
  }

  @Test
  void everyFormOfBlockIsTrimmedAtTheRightSample() {
    Timeline timeline =
        Timeline.of(sums())
            .add(0, -2)
            .add(0, new float[] {99, 1})
            .add(1, new int[] {99, -3, 5})
            .add(3, new short[] {99, -1})
            .add(4, MemorySegment.ofArray(new short[] {99, 3, -4}), SampleType.INT16)
            .add(6, ByteBuffer.wrap(new byte[] {1, 0, 99, 0, 4}).position(1), SampleType.INT16)
            .add(6, 3, (context, first, count) -> context.feed(-2));
    assertClose(sum(timeline.count()), ASTM_SUM);
    assertThat(timeline.repeatedSamples()).isEqualTo(7);
  }

  @Test
  void aBlockThatFailsChangesNothing() {
    Timeline timeline = Timeline.of(sums().maxResidue(7), 100).add(97, 0, 50).add(102, 7);
    byte[] before = timeline.toBytes();
    assertThatExceptionOfType(BadSampleException.class)
        .isThrownBy(() -> timeline.add(98, 50, 1, 2, 3, 7, Double.NaN))
        .matches(e -> e.position() == 103);
    assertThatExceptionOfType(ResidueLimitException.class)
        .isThrownBy(() -> timeline.add(91, 99, -90, 90, -80, 80, -70));
    assertThatIllegalStateException()
        .isThrownBy(() -> timeline.add(0, 3, (context, _, _) -> context.feed(1)))
        .withMessageContaining("gave 1 samples");
    assertThatIllegalArgumentException().isThrownBy(() -> timeline.add(-1, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> timeline.add(Long.MAX_VALUE - 1, 5, 6));
    assertThat(timeline.toBytes()).isEqualTo(before);
  }

  @Test
  void theLimitOfCyclesHoldsForAllWindowsTogether() {
    Timeline timeline = Timeline.of(RainflowContext.builder().maxCycles(2), 4);
    timeline.add(0, 0, 2, 1, 3).add(4, 0, 2, 1, 3);
    assertThatExceptionOfType(CycleLimitException.class)
        .isThrownBy(() -> timeline.add(8, 0, 2, 1, 3));
    assertThat(timeline.end()).isEqualTo(8);
  }

  @Test
  void mergeRefusesWhatCountsCannotResolve() {
    Timeline ours = Timeline.of(sums()).add(0, 1, 2, 3, 4).add(10, 5, 6);
    byte[] before = ours.toBytes();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ours.merge(Timeline.of(sums()).add(6, 9).add(11, 6, 7)))
        .withMessageContaining("positions 10 to 11 and of positions 11 to 12 overlap in part");
    for (Timeline other :
        List.of(
            Timeline.of(sums(), 10),
            Timeline.of(sums().exponents(5)),
            Timeline.of(sums().gate(1)),
            Timeline.of(sums().histogram()))) {
      assertThatIllegalArgumentException().isThrownBy(() -> ours.merge(other));
    }
    assertThat(ours.toBytes()).isEqualTo(before);

    Timeline filler = Timeline.of(sums()).add(5, 100, -100);
    ours.settle(12);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ours.merge(filler))
        .withMessageContaining("settled holes");
    assertThatIllegalArgumentException().isThrownBy(() -> filler.merge(ours));
    assertThat(ours.merge(Timeline.fromBytes(ours.toBytes())).count().missingSamples())
        .isEqualTo(6);
  }

  @Test
  void settledTimelinesOfDifferentPeriodsMergeEitherWay() {
    Timeline early = Timeline.of(sums(), 2).add(0, -2, 1, -3, 5, -1).settle(5);
    Timeline late = Timeline.of(sums(), 2).add(5, 3, -4, 4, -2).settle(8);
    assertClose(sum(Timeline.fromBytes(early.toBytes()).merge(late).count()), ASTM_SUM);
    assertClose(sum(late.merge(early).count()), ASTM_SUM);
    assertThat(late.watermark()).isEqualTo(8);
    assertThat(early.end()).isEqualTo(5);
  }

  @Test
  void cutsMergeInAnyOrder() {
    try (RainflowContext context = sums().openConfined()) {
      RainflowCount a = context.feed(-2, 1, -3).cut();
      RainflowCount b = context.feed(5, -1, 3).cut();
      RainflowCount c = context.feed(-4, 4, -2).cut();
      Timeline timeline = Timeline.of(c).merge(Timeline.of(a));
      RainflowCount withHole = timeline.count();
      assertClose(sum(timeline.merge(Timeline.of(b)).merge(Timeline.of(a)).count()), ASTM_SUM);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Timeline.of(withHole).merge(Timeline.of(b)));
      assertThat(Timeline.of(withHole).add(3, 5, -1, 3).lateSamples()).isEqualTo(3);
    }
  }

  @Test
  void onlyWholeWindowsThatAreKeptCanBeAskedFor() {
    Timeline timeline = Timeline.of(sums(), 3).add(0, -2, 1, -3, 5, -1, 3, -4, 4, -2).settle(4);
    assertClose(sum(timeline.count(3, 6)), 0.5 * (1296 + 256));
    assertThat(timeline.count(30, 60).samples()).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> timeline.count(0, 6))
        .withMessageContaining("the first that is left starts at 3");
    assertThatIllegalArgumentException().isThrownBy(() -> timeline.count(3, 7));
    assertThatIllegalArgumentException().isThrownBy(() -> timeline.count(6, 3));
    assertThatIllegalStateException().isThrownBy(() -> Timeline.of(sums()).count(0, 3));
  }

  @Test
  void settingsThatCannotJoinAreRefusedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Timeline.of(sums().unorderedSink(_ -> {})))
        .withMessageContaining("sink");
    assertThatIllegalStateException()
        .isThrownBy(() -> Timeline.of(RainflowContext.builder().method(CountingMethod.ASTM)));
    assertThatIllegalArgumentException().isThrownBy(() -> Timeline.of(sums(), 0));
  }

  @Test
  void settledGapsKeepTheirHistogramAndMatrix() {
    RainflowContext.Builder builder =
        RainflowContext.builder().histogram().classes(new Classes(32, 0.5, -8));
    double[] signal = Signals.make(Signals.Shape.NOISE, 2000, 1);
    Timeline timeline = Timeline.of(builder);
    for (int from = 0; from < signal.length; from += 100) {
      timeline.add(from, Arrays.copyOfRange(signal, from, from + 90)).settle(from);
      Arrays.fill(signal, from + 90, from + 100, Double.NaN);
    }
    RainflowCount count = Timeline.fromBytes(timeline.toBytes()).count();
    RainflowCount whole = Counts.count(builder.missing(MissingPolicy.SPLIT), signal);
    assertThat(count.residue().length).isLessThan(whole.residue().length / 4);
    for (ResidueMode mode : ResidueMode.values()) {
      assertThat(Counts.totals(count.matrix(mode).spectrum().cycles()))
          .isEqualTo(Counts.totals(whole.matrix(mode).spectrum().cycles()));
      assertThat(count.spectrum(mode).histogram().stream().map(RangeBin::count))
          .isEqualTo(whole.spectrum(mode).histogram().stream().map(RangeBin::count).toList());
      assertThat(count.residueSpectrum(mode).cycleCount())
          .isEqualTo(whole.residueSpectrum(mode).cycleCount());
    }
    assertThatIllegalStateException()
        .isThrownBy(() -> count.residueSpectrum(ResidueMode.HALF_CYCLES).cycles());
  }

  @Test
  void neitherHolesNorSplitsGrowASettledTimeline() {
    Timeline holed = Timeline.of(sums(), 50);
    Timeline split = Timeline.of(sums().missing(MissingPolicy.SPLIT));
    int blocks = 10_000;
    for (long from = 0; from < 10L * blocks; from += 10) {
      holed.add(from, -2, 1, -3, 5, -1, 3, -4, 4, -2).settle(from - 100);
      split.add(from, -2, 1, -3, 5, -1, 3, -4, 4, -2, Double.NaN).settle(from - 100);
    }
    for (Timeline timeline : List.of(holed, split)) {
      assertThat(timeline.toBytes().length).isLessThan(4000);
      assertClose(sum(timeline.count()), blocks * ASTM_SUM);
    }
  }
}

package dev.rainflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BinEdgesTest {
  @Test
  void aBinHoldsItsLowerEdgeAndTheLastBoth() {
    BinEdges edges = BinEdges.of(0, 2, 4, 60);
    assertThat(DoubleStream.of(-1e-300, -0.0, 0, 2, 3.9, 4, 60, 60.1).mapToInt(edges::indexOf))
        .containsExactly(-1, 0, 0, 1, 1, 2, 2, 3);
    assertThat(edges.indexOf(Double.POSITIVE_INFINITY)).isEqualTo(3);
  }

  @Test
  void edgesAreTheDecimalsThatOneWouldWrite() {
    assertThat(BinEdges.ofWidth(0.1, -0.25, 0.7).toArray())
        .containsExactly(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(BinEdges.evenly(4, -0.1, 0.3).toArray()).containsExactly(-0.1, 0, 0.1, 0.2, 0.3);
    assertThat(BinEdges.ofWidth(1e-170, 0, 3e-170))
        .isEqualTo(BinEdges.of(0, 1e-170, 2e-170, 3e-170));
  }

  @Test
  void constantAndExtremeSpansGetBins() {
    assertThat(BinEdges.evenly(2, 4, 4).toArray()).containsExactly(3.5, 4, 4.5);
    assertThat(BinEdges.ofWidth(2, 4, 4).toArray()).containsExactly(4, 6);
    assertThat(BinEdges.evenly(10, 1, Math.nextUp(1.0)).binCount()).isEqualTo(1);
    assertThat(BinEdges.evenly(2, 1e300, 1e300).indexOf(1e300)).isBetween(0, 1);
    assertThat(BinEdges.evenly(4, -1.6e308, 1.6e308).indexOf(1e308)).isEqualTo(3);
  }

  @Property(seed = "1", tries = 200)
  void valuesNextToAnEdgeFallOnItsSide(
      @ForAll @IntRange(min = 1, max = 40) int bins,
      @ForAll @DoubleRange(min = -100, max = 100) double low,
      @ForAll @DoubleRange(min = 0.01, max = 100) double span) {
    for (BinEdges edges :
        Arrays.asList(
            BinEdges.evenly(bins, low, low + span),
            BinEdges.ofWidth(span / bins, low, low + span))) {
      assertThat(edges.edge(0)).isLessThanOrEqualTo(low);
      assertThat(edges.edge(edges.binCount())).isGreaterThanOrEqualTo(low + span);
      for (int i = 0; i < edges.binCount(); i++) {
        assertThat(edges.indexOf(edges.edge(i))).isEqualTo(i);
        assertThat(edges.indexOf(Math.nextDown(edges.edge(i)))).isEqualTo(i - 1);
      }
    }
  }

  @Test
  void badBinsAreRefusedWithTheReason() {
    refused(() -> BinEdges.of(1), "at least 2");
    refused(() -> BinEdges.of(1, 3, 2), "2.0 follows 3.0");
    refused(() -> BinEdges.of(-0.0, 0.0), "must rise");
    refused(() -> BinEdges.of(0, Double.NaN), "finite");
    refused(() -> BinEdges.evenly(0, 0, 1), "at least 1");
    refused(() -> BinEdges.evenly(Integer.MAX_VALUE, 0, 1), "at most 100000");
    refused(() -> BinEdges.evenly(2, 1, 0), "down to");
    refused(() -> BinEdges.ofWidth(0, 0, 1), "positive");
    refused(() -> BinEdges.ofWidth(1e-300, 0, 1e300), "more than 100000 bins");
    refused(() -> BinEdges.ofWidth(1, 1e17, 1e17 + 64), "cannot be told apart");
    refused(() -> CycleHistogram.fromTo(BinEdges.evenly(2049, 0, 1)), "2048 x 2048");
  }

  private static void refused(ThrowingCallable call, String reason) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(reason);
  }
}

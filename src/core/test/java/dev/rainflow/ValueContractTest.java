package dev.rainflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the Javadoc promises of the values around a count. */
class ValueContractTest {
  private static final RainflowCount COUNT = Rainflow.count(new double[] {0, 4, 1, 3, 0});

  private static Histogram ranges(double... edges) {
    CycleHistogram sink = CycleHistogram.range(BinEdges.of(edges));
    COUNT.spectrum().sendTo(sink);
    return sink.histogram();
  }

  @Test
  void histogramsAndComparisonsAreEqualByValue() {
    assertThat(ranges(0, 3, 5))
        .isEqualTo(ranges(0, 3, 5))
        .hasSameHashCodeAs(ranges(0, 3, 5))
        .isNotEqualTo(ranges(0, 3, 6))
        .isNotEqualTo(ranges(0, 3, 5).times(2));
    assertThat(COUNT.compare(4, 1))
        .isEqualTo(COUNT.compare(4, 1))
        .hasSameHashCodeAs(COUNT.compare(4, 1))
        .isNotEqualTo(COUNT.compare(4, 1, 2));
  }

  @Test
  void nanIsRefusedWhereItWouldPassForAValue() {
    assertThatIllegalArgumentException().isThrownBy(() -> BinEdges.of(0, 1).indexOf(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> new Classes(4, 1, 0).gateFor(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> new Classes(4, 1, 0).gateFor(-1));
  }

  @Test
  void nullIsRefusedEvenWhereItWouldNotBeUsed() {
    assertThatNullPointerException().isThrownBy(() -> Spectrum.of(List.of()).sendTo(null));
    assertThatNullPointerException()
        .isThrownBy(() -> COUNT.compare(4, 1).row(null, ResidueMode.DISCARD));
  }

  @Test
  void whatGoesInOrOutIsCopied() {
    double[] given = {0, 1};
    BinEdges edges = BinEdges.of(given);
    given[1] = 7;
    edges.toArray()[1] = 8;
    assertThat(edges.toArray()).containsExactly(0, 1);
    COUNT.residue()[1] = 9;
    assertThat(COUNT.residue()).containsExactly(0, 4, 0);
    List<Cycle> cycles = new ArrayList<>(List.of(new Cycle(0, 2, 1, -1, -1)));
    Spectrum spectrum = Spectrum.of(cycles);
    cycles.clear();
    assertThat(spectrum.cycles()).hasSize(1);
    for (List<?> list :
        List.of(
            spectrum.cycles(),
            spectrum.histogram(),
            COUNT.compare(4, 1).rows(),
            ranges(0, 5).cells(),
            ranges(0, 5).edges())) {
      assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  void aClosedWetbCountThrows() {
    Wetb count = Wetb.open(0, 1);
    count.close();
    count.close();
    assertThatIllegalStateException().isThrownBy(() -> count.feed(new double[0], 0, 0));
    assertThatIllegalStateException().isThrownBy(count::spectrum);
  }
}

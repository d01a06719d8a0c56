package dev.rainflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoredCountTest {
  private static final Classes CLASSES = new Classes(32, 0.5, -8);

  static RainflowContext.Builder everything() {
    return RainflowContext.builder().keepCycles().exponents(3, 4.5).histogram().classes(CLASSES);
  }

  static double[] noise(int samples) {
    Random random = new Random(samples);
    double[] signal = new double[samples];
    Arrays.setAll(signal, i -> random.nextGaussian());
    return signal;
  }

  static RainflowCount count(RainflowContext.Builder builder, double... signal) {
    try (RainflowContext context = builder.openConfined()) {
      return context.feed(signal).count();
    }
  }

  /** Makes the checksum match again. */
  static byte[] resealed(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, bytes.length - 4);
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return buffer.putInt(bytes.length - 4, (int) checksum.getValue()).array();
  }

  @ParameterizedTest
  @EnumSource
  void everyFormComesBack(CountingMethod method) {
    double[] signal = noise(5000);
    signal[0] = signal[70] = signal[4999] = Double.NaN;
    RainflowCount count =
        count(everything().method(method).gate(0.1).missing(MissingPolicy.SPLIT), signal);
    RainflowCount back = RainflowCount.fromBytes(count.toBytes());

    assertThat(back.method()).isEqualTo(method);
    assertThat(back.samples()).isEqualTo(5000);
    assertThat(back.missingSamples()).isEqualTo(3);
    assertThat(back.residue()).isEqualTo(count.residue());
    assertThat(back.spectrum().cycles()).isEqualTo(count.spectrum().cycles());
    assertThat(back.spectrum().damageEquivalentLoad(4.5, 1))
        .isEqualTo(count.spectrum().damageEquivalentLoad(4.5, 1));
    assertThat(back.matrix(ResidueMode.HALF_CYCLES).spectrum().cycles())
        .isEqualTo(count.matrix(ResidueMode.HALF_CYCLES).spectrum().cycles());
    List<RangeBin> bins = count.spectrum().histogram();
    assertThat(back.spectrum().histogram())
        .zipSatisfy(
            bins,
            (found, bin) -> {
              assertThat(found.low()).isEqualTo(bin.low());
              assertThat(found.count()).isEqualTo(bin.count());
              assertThat(found.meanRange()).isCloseTo(bin.meanRange(), withinPercentage(1e-7));
            });
    assertThat(back.toBytes()).isEqualTo(count.toBytes());
  }

  @Test
  void emptyAndRepeatedCountsComeBack() {
    assertThat(RainflowCount.fromBytes(count(everything()).toBytes()).residue()).isEmpty();
    RainflowCount often = count(everything(), noise(50)).repeated(1L << 55);
    assertThat(RainflowCount.fromBytes(often.toBytes()).spectrum().cycles())
        .isEqualTo(often.spectrum().cycles());
  }

  @Test
  void tenMinutesOfNoiseAt50HzTakeLessThan4Kb() {
    RainflowContext.Builder builder = RainflowContext.builder().exponents(3, 4, 5).histogram();
    assertThat(count(builder, noise(30_000)).toBytes().length).isLessThan(4000);
  }

  @Test
  void everyChangedByteAndEveryCutIsRefused() {
    byte[] bytes = count(everything(), noise(30)).toBytes();
    for (int i = 0; i < bytes.length; i++) {
      byte[] changed = bytes.clone();
      changed[i] ^= 0x10;
      for (byte[] bad : List.of(changed, Arrays.copyOf(bytes, i))) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> RainflowCount.fromBytes(bad))
            .withMessageContaining(i < 4 ? "no stored count" : "corrupt");
      }
    }
  }

  @Test
  void aNewerFormatIsNamed() {
    byte[] bytes = Rainflow.count(1, 2).toBytes();
    bytes[4] = 3;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RainflowCount.fromBytes(resealed(bytes)))
        .withMessageContainingAll("format 3", "newer");
  }

  @Test
  void aForcedReversalIsNotStored() {
    try (RainflowContext context = RainflowContext.open()) {
      RainflowCount forced = context.feed(1, 2).forceReversal().feed(3, 1).count();
      assertThatIllegalStateException().isThrownBy(forced::toBytes).withMessageContaining("forced");
    }
  }

  @Test
  void aResumedContextCountsAsOneThatNeverStopped() {
    double[] signal = noise(3000);
    RainflowCount whole = count(everything(), signal);
    byte[] stored = count(everything(), Arrays.copyOf(signal, 1234)).toBytes();
    try (RainflowContext context = everything().open()) {
      assertThat(context.resume(RainflowCount.fromBytes(stored)).position()).isEqualTo(1234);
      RainflowCount resumed = context.feed(signal, 1234, 3000 - 1234).cut();
      assertThat(resumed.samples()).isEqualTo(3000);
      assertThat(resumed.residue()).isEqualTo(whole.residue());
      assertThat(resumed.spectrum().cycles())
          .containsExactlyInAnyOrderElementsOf(whole.spectrum().cycles());
      assertThat(context.feed(1, 2).count().residue()).containsExactly(1, 2);
    }
  }

  @Test
  void aGapAfterResumingKeepsTheStretchesApart() {
    try (RainflowContext context = RainflowContext.open()) {
      context.resume(Rainflow.count(0, 2)).gap().feed(100, 104);
      assertThat(context.count().spectrum().cycles()).map(Cycle::range).containsExactly(2.0, 4.0);
      assertThat(context.reset().count().samples()).isZero();
    }
  }

  @Test
  void whatWouldLoseCyclesDoesNotResume() {
    RainflowCount stored = Rainflow.count(0, 2);
    try (RainflowContext sums = RainflowContext.builder().exponents(4).open();
        RainflowContext gated = RainflowContext.builder().gate(1).open();
        RainflowContext sink = RainflowContext.builder().sink(batch -> {}).open();
        RainflowContext fed = RainflowContext.open().feed(1, 2)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> sums.resume(stored))
          .withMessageContainingAll("the cycles", "m = 4");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> gated.resume(stored))
          .withMessageContaining("gates");
      assertThatIllegalStateException()
          .isThrownBy(() -> sink.resume(stored))
          .withMessageContaining("sink");
      assertThatIllegalStateException()
          .isThrownBy(() -> fed.resume(stored))
          .withMessageContaining("holds samples");
    }
  }
}

package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static dev.rainflow.Counts.count;
import static dev.rainflow.ResidueMode.HALF_CYCLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.DamageSum;
import dev.rainflow.fatigue.EquivalentLoadSum;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.SnCurve;
import dev.rainflow.testing.PlainCounter;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** S-N damage as part of a count. */
class KeptDamageTest {
  private static final DamageModel CUBIC = DamageModel.of(SnCurve.ofIntercept(0, 3));
  private static final DamageModel WELD =
      DamageModel.of(SnCurve.through(3.3, 1e3, 3).withKnee(1e3, 5).withCutOff(243e3))
          .withMeanStress(MeanStressCorrection.goodman(1e5));

  private static RainflowContext.Builder weld() {
    return RainflowContext.builder().damage(WELD);
  }

  /** WELD, written out: its knee is at 3.3 and its cut-off at 1.1. */
  private static double plainDamage(double[] signal) {
    return PlainCounter.fourPoint(signal).withHalfCycles().stream()
        .mapToDouble(row -> {
          double range = row.range() / (1 - Math.max(0, (row.from() + row.to()) / 2) / 1e5);
          return range < 1.1 ? 0 : row.count() * Math.pow(range / 3.3, range < 3.3 ? 5 : 3) / 1e3;
        })
        .sum();
  }

  @Property(tries = 300)
  void cutsThatAreStoredAndJoinedGiveTheWhole(
      @ForAll(supplier = Signals.Small.class) double[] signal, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    try (RainflowContext context = weld().openConfined()) {
      RainflowCount whole = context.cut();
      for (int at = 0, length; at < signal.length; at += length) {
        length = Math.min(signal.length - at, random.nextInt(20));
        byte[] stored = context.feed(signal, at, length).cut().toBytes();
        whole = whole.followedBy(RainflowCount.fromBytes(stored));
      }
      assertClose(whole.spectrum().damage(WELD), plainDamage(signal));
    }
  }

  @Property(tries = 30)
  void aResumedContextGivesTheWhole(@ForAll(supplier = Signals.Large.class) double[] signal) {
    int cut = signal.length / 3;
    byte[] stored = count(weld(), Arrays.copyOf(signal, cut)).toBytes();
    try (RainflowContext context = weld().openConfined()) {
      context.resume(RainflowCount.fromBytes(stored)).feed(signal, cut, signal.length - cut);
      assertClose(WELD.damage(context.count().spectrum()), plainDamage(signal));
    }
  }

  @Property(tries = 200)
  void repeatsGiveTheLongSignal(@ForAll(supplier = Signals.Small.class) double[] signal) {
    double[] fourTimes = new double[4 * signal.length];
    Arrays.setAll(fourTimes, i -> signal[i % signal.length]);
    assertClose(count(weld(), signal).repeated(4).spectrum().damage(WELD), plainDamage(fourTimes));
  }

  @Property(tries = 200)
  void everyMethodAndModeAgreesWithTheList(
      @ForAll(supplier = Signals.Small.class) double[] signal,
      @ForAll CountingMethod method,
      @ForAll boolean gated) {
    double[] gapped = signal.clone();
    for (int i = 17; i < gapped.length; i += 40) {
      gapped[i] = Double.NaN;
    }
    RainflowContext.Builder listing = RainflowContext.builder();
    List<RainflowContext.Builder> keeping = List.of(weld(), weld().keepCycles().exponents(4));
    for (RainflowContext.Builder builder : List.of(listing, keeping.get(0), keeping.get(1))) {
      builder.method(method).gate(gated ? 2 : 0).missing(MissingPolicy.SPLIT);
    }
    for (ResidueMode mode : ResidueMode.values()) {
      for (int i = 0; i < keeping.size() && method.allows(mode); i++) {
        assertClose(
            count(keeping.get(i), gapped).spectrum(mode).damage(WELD),
            WELD.newSum().add(count(listing, gapped).spectrum(mode)).damage());
      }
    }
  }

  @Test
  void threadsGiveTheSameDigits() {
    double[] signal = Signals.make(Signals.Shape.WALK, 2_500_000, 3);
    MemorySegment segment = MemorySegment.ofArray(signal);
    RainflowCount count = weld().count(segment, SampleType.FLOAT64, 3);
    assertClose(count.spectrum().damage(WELD), plainDamage(signal));
    assertThat(count).isEqualTo(weld().count(segment, SampleType.FLOAT64, 1));
  }

  /** 2 to 8 closes in the join, and the halves are 10, 11 and 13: 216 + 4528 / 2. */
  @Test
  void aJoinAnswersWhatBothCountsCan() {
    RainflowCount first = count(weld().damage(CUBIC).damage(CUBIC), 0, 10, 2);
    assertThat(first.damageModels()).containsExactly(WELD, CUBIC);
    RainflowCount joined =
        first.followedBy(count(RainflowContext.builder().damage(CUBIC), 8, -1, 12));
    assertThat(joined.damageModels()).containsExactly(CUBIC);
    assertClose(joined.spectrum().damage(CUBIC), 2480);
    assertClose(first.followedBy(Rainflow.count(8, -1, 12)).spectrum().damage(CUBIC), 2480);
    Spectrum afterList = Rainflow.count(1, 0).followedBy(first).spectrum();
    assertClose(afterList.damage(CUBIC), (1 + 1000 + 512) / 2.0);
    assertClose(joined.spectrum().times(2).plus(joined.spectrum()).damage(CUBIC), 3 * 2480);
  }

  @Test
  void aSinkRefusesAJoinedCount() {
    DamageSum damage = CUBIC.newSum();
    EquivalentLoadSum loads = new EquivalentLoadSum(MeanStressCorrection.NONE, 1, new double[] {3});
    CycleHistogram bins = CycleHistogram.range(BinEdges.of(0, 20));
    CycleSink all = cycles -> List.of(damage, loads, bins).forEach(sink -> sink.accept(cycles));
    try (RainflowContext context = RainflowContext.builder().unorderedSink(all).open()) {
      RainflowCount joined = context.feed(0, 10, 2).cut().followedBy(context.feed(8, -1, 12).cut());
      for (RainflowCount count : List.of(joined, RainflowCount.fromBytes(joined.toBytes()))) {
        for (ThrowingCallable question :
            List.<ThrowingCallable>of(
                () -> damage.withResidue(count, HALF_CYCLES, 1),
                () -> loads.withResidue(count, HALF_CYCLES, 2),
                () -> bins.histogram(count, HALF_CYCLES))) {
          assertThatIllegalArgumentException()
              .isThrownBy(question)
              .withMessageContainingAll("1 closed cycles", "received 0", "join");
        }
      }
      RainflowCount whole = context.reset().feed(0, 10, 2, 8, -1, 12).cut();
      assertClose(damage.withResidue(whole, HALF_CYCLES, 1).damage(), 2480);
      RainflowCount later = context.feed(0, 1).cut();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> damage.withResidue(later, HALF_CYCLES, 1))
          .withMessageContaining("damage(model)");
    }
  }

  @Test
  void aMeanAtTheStrengthFailsItsOwnQuestionAlone() {
    DamageModel weak = CUBIC.withMeanStress(MeanStressCorrection.goodman(4.5));
    RainflowContext.Builder builder = RainflowContext.builder().damage(weak).damage(CUBIC);
    RainflowCount joined = count(builder, 0, 10, 2).followedBy(count(builder, 8, -1, 12));
    for (RainflowCount count : List.of(count(builder, 0, 10, 2, 8, -1, 12), joined)) {
      RainflowCount back = RainflowCount.fromBytes(count.toBytes());
      assertClose(back.spectrum().damage(CUBIC), 2480);
      assertThatExceptionOfType(ArithmeticException.class)
          .isThrownBy(() -> back.spectrum(ResidueMode.DISCARD).damage(weak))
          .withMessageContaining("a mean of 5, at or past the strength");
    }
    try (RainflowContext context = builder.open()) {
      RainflowCount next = context.feed(0, 10, 2, 8, -1).reset().feed(-1, 1).count();
      assertClose(next.spectrum().damage(weak), 4);
    }
  }

  @Test
  void anOverflowIsStoredAndNamed() {
    RainflowCount huge = count(RainflowContext.builder().damage(CUBIC), 0, 1e200, 0, 1e200);
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> RainflowCount.fromBytes(huge.toBytes()).spectrum().damage(CUBIC))
        .withMessageContaining("too large");
  }

  @Test
  void whatWasNotKeptIsRefused() {
    RainflowCount count = count(RainflowContext.builder().damage(CUBIC), 0, 10, 2);
    DamageModel namesake = DamageModel.of(SnCurve.ofIntercept(1, 3));
    assertThatIllegalStateException()
        .isThrownBy(() -> namesake.damage(count.spectrum()))
        .withMessageContainingAll("log a 1.0", "log a 0.0", "damage(model)");
    assertThatIllegalStateException()
        .isThrownBy(() -> count.spectrum().scaled(2).damage(CUBIC))
        .withMessageContaining("withScale");
    DamageModel nearly = DamageModel.of(SnCurve.through(1, 1, 3).withThicknessEffect(25, 0));
    for (DamageModel other : List.of(namesake, nearly)) {
      try (RainflowContext context = RainflowContext.builder().damage(other).open()) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> context.resume(count))
            .withMessageContaining("the damage of");
      }
    }
  }
}

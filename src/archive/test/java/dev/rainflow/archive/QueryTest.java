package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.Cycle;
import dev.rainflow.Rainflow;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.archive.internal.query.GapValues;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.SnCurve;
import dev.rainflow.testing.PlainCounter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QueryTest extends Store {
  private static final Windowing FIVE = windowsOf(5);

  private static double power(Spectrum spectrum, double m) {
    return Math.pow(spectrum.damageEquivalentLoad(m, 1), m);
  }

  private List<PeriodCount> periods(Query query) throws IOException {
    List<PeriodCount> periods = new ArrayList<>();
    archive.query(query, periods::add);
    return periods;
  }

  @Test
  void aThousandWindowsInRandomOrderGiveTheWholeRecord() throws IOException {
    Windowing windowing = windowsOf(100);
    List<Fragment> fragments = new ArrayList<>();
    double apart = 0;
    for (int i = 0; i < 100_000; i += 100) {
      fragments.add(fragment(windowing, i, signal(i, i + 100)));
      apart += Math.pow(PlainCounter.damageEquivalentLoad(signal(i, i + 100), 5, 1), 5);
    }
    Collections.shuffle(fragments, new Random(1));
    for (int i = 0; i < 1000; i += 10) {
      archive.add("part " + i, x(windowing, fragments.subList(i, i + 10)));
    }
    PeriodCount all = archive.total(X);
    double[] whole = signal(0, 100_000);

    assertThat(all.windows()).isEqualTo(1000);
    assertThat(all.duration()).isEqualTo(99_999);
    assertThat(all.coverage()).isEqualTo(1);
    assertThat(all.gaps()).isEmpty();
    assertClose(power(all.alone(), 5), apart);
    for (double m : windowing.exponents()) {
      assertClose(
          all.joined().damageEquivalentLoad(m, 1), PlainCounter.damageEquivalentLoad(whole, m, 1));
    }
    for (double m : new double[] {1, 2.5, 7, 14}) {
      double exact = PlainCounter.damageEquivalentLoad(whole, m, 1);
      assertThat(all.joined().damageEquivalentLoad(m, 1) / exact)
          .isBetween(1 - (m - 1) * 3.1e-5 - 1e-9, 1 + 1e-9);
    }
    assertRecord(archive.total(ask().from(at(250)).to(at(900)).build()), signal(300, 900));
  }

  @Test
  void theWorkedLffdFactor() throws IOException {
    put(FIVE, 10, 20, 35, 5, 25, 0);
    put(FIVE, 0, 0, 20, 10, 30, 15);
    put(FIVE, 5, 40, 60, 50, 70, 55);
    PeriodCount all = archive.total(X);
    assertClose(power(all.alone(), 5), 55_100_000);
    assertClose(power(all.joined(), 5), 1_685_618_750);
    assertClose(all.lffdFactor(5), 30.591991833030853);

    PeriodDamage damage =
        PeriodDamage.of(
            all, Detail.of(DamageModel.of(SnCurve.ofIntercept(12, 5)), "MPa").withDesignFactor(2));
    assertClose(damage.damage(), 2 * 1_685_618_750e-12);
    assertClose(damage.lffdFactor(), 30.591991833030853);
  }

  @Test
  void residuesAreJoinedAcrossGapsUpToTheLimit() throws IOException {
    put(FIVE, 0, 0, 1, 2, 3, 4);
    put(FIVE, 3605, 6, 7, 8, 9, 10);
    put(FIVE, 7215, 20, 21, 22, 23, 25);
    PeriodCount all = archive.total(X);
    assertThat(all.gaps())
        .containsExactly(
            new GapValues(at(5), at(3605), Gap.Cause.NO_DATA, true, false),
            new GapValues(at(3610), at(7215), Gap.Cause.NO_DATA, false, false));
    assertClose(power(all.joined(), 3), (1000 + 125) / 2.0);
    assertThat(all.duration()).isEqualTo(12);
    assertClose(all.coverage(), 15 / 7220.0);
    assertClose(
        power(archive.total(ask().maxGap(Duration.ZERO).build()).joined(), 3),
        (64 + 64 + 125) / 2.0);
    assertClose(
        power(archive.total(ask().maxGap(Duration.ofDays(1)).build()).joined(), 3),
        25 * 25 * 25 / 2.0);
  }

  @Test
  void gapsAtTheEndsOfAQueryAreListedAndSplitNothing() throws IOException {
    put(FIVE, 11, 0, 1, 2, 3);
    put(FIVE, 15, 4, 5, 6, 7);
    PeriodCount wide = archive.total(ask().from(START).to(at(86_405)).build());
    Gap before = new GapValues(START, at(11), Gap.Cause.NO_DATA, false, true);
    Gap after = new GapValues(at(19), at(86_405), Gap.Cause.NO_DATA, false, true);
    assertThat(wide.gaps()).containsExactly(before, after);
    assertThat(List.of(wide.gapCount(), wide.joinedGaps(), wide.splitGaps()))
        .containsExactly(2L, 0L, 0L);
    assertThat(periods(ask().from(START).to(at(86_405)).by(Query.By.DAY).build()))
        .map(PeriodCount::gaps)
        .containsExactly(List.of(before), List.of(after));
    assertThat(archive.total(ask().from(at(10)).to(at(20)).build()).gaps())
        .map(Gap::from)
        .containsExactly(at(10), at(19));
    assertThat(archive.total(ask().from(at(50)).to(at(60)).build()).gaps())
        .containsExactly(new GapValues(at(50), at(60), Gap.Cause.NO_DATA, false, true));

    archive.addExclusion("x", at(15), at(20), "");
    assertThat(archive.total(X).gaps())
        .containsExactly(new GapValues(at(15), at(19), Gap.Cause.EXCLUSION, false, true));
  }

  @Test
  void samplesThatMissTheStartOfAWindowLeaveNoGapThere() throws IOException {
    ingest(Preparation.none(), FIVE)
        .timing(Timing.startingAt(at(0.97)))
        .add(csv("a.csv", 0, signal(0, 15)));
    assertThat(archive.total(ask().from(at(5)).to(at(10)).build()).gaps()).isEmpty();
  }

  @Test
  void damageConvertsTheChannelsUnitToTheCurves() throws IOException {
    archive.add(
        "test",
        List.of(ChannelWindows.of("x", "kPa", FIVE, List.of(fragment(FIVE, 0, 0, 2000, 0)))));
    Detail detail = Detail.of(DamageModel.of(SnCurve.ofIntercept(0, 3)), "MPa");
    assertClose(PeriodDamage.of(archive.total(X), detail).damage(), 8);
  }

  @Test
  void breaksAndExclusionsApplyUntilTheyAreTakenBack() throws IOException {
    put(FIVE, 0, 0, 1, 0, 1, 0);
    put(FIVE, 5, 100, 101, 100, 101, 100);
    put(FIVE, 10, 100, 102, 100, 102, 100);
    Mark between = archive.addBreak("x", at(5), "new zero");
    assertThat(archive.addBreak("x", at(5), "again")).isEqualTo(between);
    PeriodCount broken = archive.total(X);
    assertThat(broken.joined().largestRange()).isEqualTo(2);
    assertThat(broken.coverage()).isEqualTo(1);
    assertThat(broken.gaps())
        .containsExactly(new GapValues(at(5), at(5), Gap.Cause.BREAK, false, false));

    Mark excluded = archive.addExclusion("x", at(11), at(12), "crane");
    assertThat(archive.marks("x")).containsExactly(between, excluded);
    assertThat(archive.total(X).joined().largestRange()).isEqualTo(1);
    assertThat(archive.total(X).leftOut()).isEqualTo(5);

    archive.removeMark(between.id());
    archive.removeMark(excluded.id());
    assertThat(archive.total(X).joined().largestRange()).isEqualTo(102);
    assertThatIllegalArgumentException().isThrownBy(() -> archive.removeMark(between.id()));
  }

  @Test
  void aBreakInsideAWindowCostsThatWindowUntilItIsAddedAgain() throws IOException {
    Path file = csv("a.csv", 0, 0, 1, 0, 1, 0, 1, 0, 100, 102, 100, 101, 100);
    ingest(Preparation.none(), FIVE).add(file);
    archive.addBreak("x", at(7), "");
    assertThat(archive.total(X).joined().largestRange()).isEqualTo(1);
    assertThat(archive.total(X).samples()).isEqualTo(7);

    ingest(Preparation.none(), FIVE).replace(true).add(file);
    assertThat(archive.total(X).joined().largestRange()).isEqualTo(2);
    assertThat(archive.total(X).samples()).isEqualTo(12);
  }

  @Test
  void incrementsIncludeTheCyclesBetweenMonthsAndSumToTheTotal() throws IOException {
    long february = 31 * 86_400;
    put(FIVE, february - 5, 0, 1, 2, 3, 10);
    put(FIVE, february, 11, 12, 13, 14, 30);
    put(FIVE, february + 60 * 86_400, 0, 1, 2, 3, 20);
    Query query =
        ask().from(START).to(Instant.parse("2024-05-01T00:00:00Z")).by(Query.By.MONTH).build();
    Detail detail = Detail.of(DamageModel.of(SnCurve.ofIntercept(0, 3)), "MPa");
    List<PeriodCount> months = periods(query);
    List<PeriodDamage> damages =
        months.stream().map(month -> PeriodDamage.of(month, detail)).toList();

    assertThat(months).map(PeriodCount::windows).containsExactly(1L, 1L, 0L, 1L);
    assertThat(damages.stream().mapToDouble(PeriodDamage::damage).toArray())
        .containsExactly(new double[] {500, 6859 / 2.0, 0, 4000}, within(1e-9));
    assertThat(damages.stream().mapToDouble(PeriodDamage::increment).toArray())
        .containsExactly(new double[] {500, 13_000, 0, 4000}, within(1e-9));
    assertClose(PeriodDamage.of(archive.total(query), detail).damage(), 17_500);
    assertClose(damages.getFirst().scaled(), 500.0 * february / 5);
    assertThat(damages.get(2).scaled()).isNaN();
    assertThat(damages.get(2).lifeYears()).isEmpty();
    assertClose(PeriodDamage.of(months.get(1), detail).increment(), 13_000);
    assertThat(periods(ask().by(Query.By.MONTH).zone(ZoneId.of("Europe/Berlin")).build()))
        .map(PeriodCount::windows)
        .containsExactly(2L, 0L, 1L);
  }

  @Test
  void theMatrixIsUndirectedAndOtherMethodsAreAnswered() throws IOException {
    Windowing classed =
        Windowing.defaults()
            .withWindow(Duration.ofSeconds(5))
            .withExponents(4.0)
            .withClasses(new Classes(10, 1, -4.5));
    put(classed, 0, -2, 1, -3, 5, -1);
    put(classed, 5, 3, -4, 4, -2);
    Query repeated = ask().residueMode(ResidueMode.REPEATED).build();
    assertThat(archive.total(repeated).matrix())
        .extracting(Cycle::from, Cycle::to, Cycle::count)
        .containsExactly(
            tuple(-4.0, 5.0, 1.0),
            tuple(-3.0, 4.0, 1.0),
            tuple(-2.0, 1.0, 1.0),
            tuple(-1.0, 3.0, 1.0));
    assertClose(archive.total(repeated).joined().damageEquivalentLoad(4, 1), 9.81994514811937);
    assertClose(
        archive
            .total(ask().method(CountingMethod.ASTM).build())
            .joined()
            .damageEquivalentLoad(4, 1),
        9.587410605079139);
  }

  @Test
  void countsThatDoNotFitAreRefused() throws IOException {
    put(FIVE, 0, 1, 5, 2);
    put(FIVE, 0, 1, 5, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> put(FIVE, 0, 1, 6, 2))
        .withMessageContaining("differs");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> put(FIVE, 1, 5, 2, 3))
        .withMessageContaining("overlaps");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> put(FIVE, 9, 1, 2))
        .withMessageContaining("end of its window");
    Fragment listed = Fragment.of(at(5), at(6), at(7), Rainflow.count(1, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> archive.add("list", x(FIVE, List.of(listed))))
        .withMessageContaining("the cycles");
    assertHolds(1, 5, 2);
  }
}

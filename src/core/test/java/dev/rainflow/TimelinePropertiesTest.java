package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.SnCurve;
import dev.rainflow.testing.PlainCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However the blocks arrive, a timeline answers as one pass that lists every cycle. */
class TimelinePropertiesTest {
  private static final DamageModel MODEL =
      DamageModel.of(SnCurve.through(2, 1e6, 3).withKnee(1e7, 5))
          .withMeanStress(MeanStressCorrection.goodman(1e6));

  private record Block(int from, int to) {
    void addTo(Timeline timeline, double[] signal) {
      timeline.add(from, Arrays.copyOfRange(signal, from, to));
    }
  }

  @Property(tries = 300)
  void shuffledRepeatedAndOverlappingBlocksOverMergedTimelines(
      @ForAll(supplier = Signals.Small.class) double[] signal, @ForAll long seed) {
    checkMerged(signal, new Random(seed));
  }

  @Property(tries = 15)
  void longSignals(@ForAll(supplier = Signals.Large.class) double[] signal, @ForAll long seed) {
    checkMerged(signal, new Random(seed));
  }

  /** A model that knows each position says what is counted, passed over and still open. */
  @Property(tries = 300)
  void holesWatermarksAndWindows(
      @ForAll(supplier = Signals.Small.class) double[] given,
      @ForAll MissingPolicy policy,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] signal = given.clone();
    for (int i = 0; i < signal.length && policy != MissingPolicy.FAIL; i++) {
      signal[i] = random.nextInt(8) == 0 ? Double.NaN : signal[i];
    }
    double gate = random.nextInt(3) / 2.0;
    int window = random.nextInt(3) == 0 ? 0 : random.nextInt(1, 40);
    Timeline timeline = timeline(sums().missing(policy).gate(gate), window);
    BitSet held = new BitSet();
    long repeated = 0;
    long late = 0;
    int watermark = 0;
    for (int near = 0; near < signal.length; near += random.nextInt(10)) {
      int from = Math.max(0, near - random.nextInt(25));
      Block block = new Block(from, Math.min(signal.length, from + random.nextInt(12)));
      block.addTo(timeline, signal);
      for (int i = block.from(); i < block.to(); i++) {
        late += i < watermark ? 1 : 0;
        repeated += i >= watermark && held.get(i) ? 1 : 0;
        held.set(i, held.get(i) || i >= watermark);
      }
      if (random.nextInt(4) == 0) {
        int wanted = near - random.nextInt(40);
        watermark = Math.max(watermark, wanted);
        timeline.settle(wanted);
      }
      timeline = sometimesRestored(timeline, random);
    }

    assertThat(List.of(timeline.repeatedSamples(), timeline.lateSamples(), timeline.watermark()))
        .containsExactly(repeated, late, (long) watermark);
    int start = Math.max(0, held.nextSetBit(0));
    BitSet holes = new BitSet();
    timeline.holes().forEach(hole -> holes.set((int) hole.from(), (int) hole.to()));
    for (int i = 0; i < signal.length; i++) {
      boolean open = i >= Math.max(start, watermark) && i < held.length() && !held.get(i);
      assertThat(holes.get(i)).as("position %s is a hole", i).isEqualTo(open);
    }
    RainflowContext.Builder listing = RainflowContext.builder().missing(policy).gate(gate);
    assertAlike(timeline.count(), onePass(listing, signal, held, 0, signal.length));
    assertThat(timeline.count().start()).isEqualTo(start);
    assertThat(timeline.count().samples()).isEqualTo(held.length() - start);
    assertThat(timeline.count().samples() - timeline.count().missingSamples())
        .isEqualTo(held.stream().filter(i -> !Double.isNaN(signal[i])).count());
    if (window > 0) {
      int from = (watermark / window + random.nextInt(3)) * window;
      int middle = from + random.nextInt(3) * window;
      int to = middle + random.nextInt(3) * window;
      RainflowCount expected = onePass(listing, signal, held, from, to);
      assertAlike(timeline.count(from, to), expected);
      assertAlike(timeline.count(from, middle).followedBy(timeline.count(middle, to)), expected);
    }
  }

  /** Without ties, even the positions of cycles are those of one pass. */
  @Property(tries = 50)
  void listsKeepTheirPositionsAcrossHoles(@ForAll long seed) {
    Random random = new Random(seed);
    double[] signal = Signals.make(Signals.Shape.NOISE, 400, seed);
    Timeline timeline = Timeline.of(RainflowContext.builder());
    for (Block block : shuffledBlocks(0, 150, random)) {
      block.addTo(timeline, signal);
    }
    for (Block block : shuffledBlocks(170, 400, random)) {
      block.addTo(timeline, signal);
    }
    Arrays.fill(signal, 150, 170, Double.NaN);
    RainflowCount whole =
        Counts.count(RainflowContext.builder().missing(MissingPolicy.SPLIT), signal);
    assertThat(sometimesRestored(timeline.settle(300), random).count().spectrum().cycles())
        .containsExactlyInAnyOrderElementsOf(whole.spectrum().cycles());
  }

  /** Each range of the signal goes to one timeline, and some ranges lie wholly in another's too. */
  private static void checkMerged(double[] signal, Random random) {
    int window = random.nextBoolean() ? 0 : random.nextInt(1, 2 + signal.length / 3);
    List<Timeline> timelines = new ArrayList<>();
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      timelines.add(timeline(sums(), window));
    }
    Timeline repeats = timeline(sums(), window);
    long given = 0;
    for (Block range : shuffledBlocks(0, signal.length, random, 1 + signal.length / 3)) {
      int owner = random.nextInt(timelines.size());
      List<Block> blocks = shuffledBlocks(range.from(), range.to(), random);
      for (int i = random.nextInt(4); i > 0; i--) {
        blocks.add(random.nextInt(blocks.size()), blocks.get(random.nextInt(blocks.size())));
        blocks.add(random.nextInt(blocks.size()), within(range, random));
      }
      for (Block block : blocks) {
        block.addTo(timelines.get(owner), signal);
        given += block.to() - block.from();
      }
      timelines.set(owner, sometimesRestored(timelines.get(owner), random));
      Block inside = within(new Block(range.from(), range.to() - 1), random);
      inside.addTo(repeats, signal);
      given += inside.to() - inside.from();
    }
    Collections.shuffle(timelines, random);
    while (timelines.size() > 1) {
      Timeline other = timelines.remove(random.nextInt(timelines.size()));
      int into = random.nextInt(timelines.size());
      timelines.set(into, sometimesRestored(timelines.get(into).merge(other), random));
    }

    Timeline merged = Timeline.fromBytes(timelines.getFirst().toBytes());
    Timeline all = random.nextBoolean() ? merged.merge(repeats) : repeats.merge(merged);
    assertThat(all.holes()).isEmpty();
    assertThat(all.repeatedSamples()).isEqualTo(given - signal.length);
    RainflowCount whole = Counts.count(RainflowContext.builder(), signal);
    assertAlike(all.count(), whole);
    assertThat(all.count().samples()).isEqualTo(signal.length);
    assertThat(all.count().residue()).isEqualTo(whole.residue());
    assertClose(
        all.count().spectrum().damageEquivalentLoad(4, 1),
        PlainCounter.damageEquivalentLoad(signal, 4, 1));
  }

  private static RainflowContext.Builder sums() {
    return RainflowContext.builder().exponents(4, 8.7).damage(MODEL);
  }

  private static Timeline timeline(RainflowContext.Builder builder, int window) {
    return window == 0 ? Timeline.of(builder) : Timeline.of(builder, window);
  }

  private static Timeline sometimesRestored(Timeline timeline, Random random) {
    return random.nextInt(3) == 0 ? Timeline.fromBytes(timeline.toBytes()) : timeline;
  }

  private static Block within(Block range, Random random) {
    int from = random.nextInt(range.from(), range.to() + 1);
    return new Block(from, random.nextInt(from, range.to() + 1));
  }

  private static List<Block> shuffledBlocks(int from, int to, Random random) {
    return shuffledBlocks(from, to, random, 1 + (to - from) / random.nextInt(1, 30));
  }

  private static List<Block> shuffledBlocks(int from, int to, Random random, int longest) {
    List<Block> blocks = new ArrayList<>();
    for (int at = from; at < to; at = blocks.getLast().to()) {
      blocks.add(new Block(at, Math.min(to, at + random.nextInt(1, longest + 1))));
    }
    Collections.shuffle(blocks, random);
    return blocks;
  }

  private static RainflowCount onePass(
      RainflowContext.Builder builder, double[] signal, BitSet held, int from, int to) {
    try (RainflowContext context = builder.openConfined()) {
      for (int i = from; i < to; i++) {
        if (held.get(i)) {
          context.feed(signal[i]);
        } else {
          context.gap();
        }
      }
      return context.count();
    }
  }

  private static void assertAlike(RainflowCount count, RainflowCount listed) {
    for (CountingMethod method : CountingMethod.values()) {
      for (ResidueMode mode : ResidueMode.values()) {
        if (method.allows(mode)) {
          Spectrum actual = count.spectrum(method, mode);
          Spectrum expected = listed.spectrum(method, mode);
          assertThat(actual.cycleCount()).isEqualTo(expected.cycleCount());
          assertThat(actual.largestRange()).isEqualTo(expected.largestRange());
          assertClose(actual.damageEquivalentLoad(4, 1), expected.damageEquivalentLoad(4, 1));
          assertClose(actual.damageEquivalentLoad(8.7, 1), expected.damageEquivalentLoad(8.7, 1));
          assertClose(MODEL.damage(actual), MODEL.damage(expected));
        }
      }
    }
  }
}

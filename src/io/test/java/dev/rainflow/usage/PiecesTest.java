package dev.rainflow.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A record that is counted in pieces gives what it gives in order. */
class PiecesTest extends UsageTestBase {
  private record Counted(Coverage coverage, RainflowCount count) {}

  private Path raw(String name, float... samples) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(samples);
    return Files.write(folder.resolve(name), bytes.array());
  }

  /** A reversal sink needs the signal in order. */
  private static ChannelTask<Counted> task(Preparation preparation, boolean inOrder) {
    return Counting.builder()
        .preparation(preparation)
        .build()
        .task((_, context) -> {
          context.exponents(4);
          if (inOrder) {
            context.reversals(_ -> {});
          }
          assertThat(context.joinsExactly()).isNotEqualTo(inOrder);
          return (count, coverage) -> new Counted(coverage, count);
        });
  }

  private static void assertAlike(Analysis.Builder analysis, MissingPolicy policy)
      throws IOException {
    Preparation preparation =
        Preparation.builder().missing(policy).valid(-50, 50).scale(-3).build();
    Analysis.Outcomes<Counted> expected = analysis.threads(1).build().run(task(preparation, true));
    for (int threads = 1; threads <= 3; threads += 2) {
      Analysis.Outcomes<Counted> actual =
          analysis.threads(threads).build().run(task(preparation, false));
      Counted a = actual.outcomes().getFirst().result();
      Counted b = expected.outcomes().getFirst().result();
      assertThat(actual.notes()).isEqualTo(expected.notes());
      assertThat(a.coverage).isEqualTo(b.coverage);
      assertThat(a.count.samples()).isEqualTo(b.count.samples());
      assertThat(a.count.residueSpectrum(ResidueMode.HALF_CYCLES).cycles())
          .isEqualTo(b.count.residueSpectrum(ResidueMode.HALF_CYCLES).cycles());
      assertClose(
          a.count.spectrum().damageEquivalentLoad(4, 1),
          b.count.spectrum().damageEquivalentLoad(4, 1));
    }
  }

  @Test
  void filesWithMissingAndFlatSamplesAtTheirBorders() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Analysis.Builder analysis =
          Analysis.builder().concatenate(true).readOptions(ReadOptions.builder().rate(4).build());
      for (int file = 0; file < 5; file++) {
        float[] samples = new float[1 + random.nextInt(12)];
        int kind = random.nextInt(4);
        for (int i = 0; i < samples.length; i++) {
          int dice = random.nextInt(10);
          samples[i] = kind == 0 ? 7 : dice == 0 ? Float.NaN : dice == 1 ? 99 : random.nextInt(40);
        }
        analysis.input(raw(round + "-" + file + ".f32", samples));
      }
      assertAlike(analysis, round % 2 == 0 ? MissingPolicy.SKIP : MissingPolicy.SPLIT);
    }
  }

  @Test
  void spansOfALongFile() throws IOException {
    int border = 1 << 23;
    float[] samples = new float[border + 1000];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = i * 7 % 41;
    }
    Arrays.fill(samples, border - 2, border + 1, Float.NaN);
    Path file = raw("long.f32", samples);
    assertAlike(
        Analysis.builder().input(file).readOptions(ReadOptions.builder().rate(4).build()),
        MissingPolicy.SPLIT);
    assertThat(catchThrowable(() -> result(file, task(Preparation.none(), false))))
        .hasMessageContaining("sample " + (border - 2) + ",");
  }

  @Test
  void aStepThatRemembersIsRefusedForPieces() {
    Preparation spikes = Preparation.builder().maxStep(1).build();
    assertThat(spikes.within(Preparation.Reach.STREAM)).isSameAs(spikes);
    assertRefused(() -> spikes.within(Preparation.Reach.SAMPLE), "maxStep");
    assertRefused(() -> Counting.builder().gateShare(0.1).build().contextForPieces(), "gateShare");
  }
}

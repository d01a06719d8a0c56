package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.SnCurve;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredTimelineTest {
  /** With N = 1 / range³, the damage is the sum of count · range³. */
  private static final DamageModel CUBES = DamageModel.of(SnCurve.ofIntercept(0, 3));

  /** What the fixture was made of: two settled holes, an open one, and both tallies. */
  static Timeline example() {
    RainflowContext.Builder builder =
        RainflowContext.builder().exponents(4).damage(CUBES).missing(MissingPolicy.SKIP);
    return Timeline.of(builder, 10)
        .add(0, 0, 2)
        .add(4, 0, 3, 1)
        .add(9, 5)
        .add(20, -2, 1, -3)
        .add(26, -4, 4, -2)
        .settle(21)
        .add(20, -2, 1, -3);
  }

  /** The file is never made anew: every later version must read it. */
  private static byte[] fixture() throws IOException {
    try (InputStream in = StoredTimelineTest.class.getResourceAsStream("format-1.timeline")) {
      return in.readAllBytes();
    }
  }

  private static void assertIsTheExample(Timeline timeline) {
    assertThat(timeline.holes()).containsExactly(new Timeline.Hole(23, 26));
    assertThat(List.of(timeline.windowLength(), timeline.watermark())).containsExactly(10L, 21L);
    assertThat(List.of(timeline.lateSamples(), timeline.repeatedSamples())).containsExactly(1L, 2L);

    // This completes the example of ASTM E1049, whose ranges 3, 4, 6, 8, 9 count .5, 1.5, .5, 1,
    // .5.
    timeline.add(23, 5, -1, 3).add(29, Double.NaN);
    double astm = 0.5 * 27 + 1.5 * 64 + 0.5 * 216 + 512 + 0.5 * 729;
    assertClose(CUBES.damage(timeline.count(20, 30).spectrum()), astm);
    assertClose(CUBES.damage(timeline.count().spectrum()), astm + 0.5 * (8 + 27 + 8));
    // Repeated, the stretches close the ranges 2; 3; and 3, 4, 7 and 9.
    assertClose(
        timeline.count().spectrum(ResidueMode.REPEATED).damageEquivalentLoad(4, 1),
        Math.pow(16 + 81 + 81 + 256 + 2401 + 6561, 0.25));
  }

  @Test
  void format1Opens() throws IOException {
    assertIsTheExample(Timeline.fromBytes(fixture()));
    assertIsTheExample(Timeline.fromBytes(example().toBytes()));
  }

  @Test
  void javaSerializationCarriesTheStoredBytes() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(example());
    }
    assertThat(bytes.toByteArray()).containsSequence(example().toBytes());
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertIsTheExample((Timeline) in.readObject());
    }
  }

  @Test
  void everyCutAndFlippedByteIsRefused() throws IOException {
    byte[] sound = fixture();
    for (int i = 0; i < sound.length; i++) {
      byte[] flipped = sound.clone();
      flipped[i] ^= 0x10;
      for (byte[] bytes : List.of(flipped, Arrays.copyOf(sound, i))) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> Timeline.fromBytes(bytes))
            .withMessageContaining("stored timeline");
      }
    }
  }

  @Test
  void otherBytesAreNamed() throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Timeline.fromBytes(example().count().toBytes()))
        .withMessageContaining("no stored timeline");
    byte[] newer = fixture();
    newer[4] = 2;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Timeline.fromBytes(StoredCountTest.resealed(newer)))
        .withMessageContaining("format 2");
  }

  /** With a checksum that matches, the bytes either are refused or make a timeline that works. */
  @Test
  void resealedNonsenseFailsInNoOtherWay() throws IOException {
    byte[] sound = fixture();
    int refused = 0;
    for (int i = 6; i < sound.length - 4; i++) {
      for (int bits : new int[] {1, 2, 0x40, 0x80}) {
        byte[] changed = sound.clone();
        changed[i] ^= (byte) bits;
        Timeline timeline;
        try {
          timeline = Timeline.fromBytes(StoredCountTest.resealed(changed));
        } catch (IllegalArgumentException e) {
          assertThat(e).hasMessageContaining("stored timeline is corrupt");
          refused++;
          continue;
        }
        assertThat(timeline.count().samples()).isEqualTo(29);
      }
    }
    assertThat(refused).isPositive();
  }
}

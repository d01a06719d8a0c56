package dev.rainflow.archive.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DigestTest {
  @Test
  void aBlockGivesTheDigestOfItsSamplesOneByOne() {
    double[] samples = new Random(1).doubles(30, -5, 5).toArray();
    samples[9] = -0.0;
    long expected = 77;
    for (int end = 3; end < samples.length; end++) {
      assertThat(Digest.append(77, samples, 3, end)).isEqualTo(expected);
      expected = Digest.append(expected, samples[end]);
    }
  }
}

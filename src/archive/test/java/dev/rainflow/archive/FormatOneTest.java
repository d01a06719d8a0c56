package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.Classes;
import dev.rainflow.Cycle;
import dev.rainflow.RainflowCount;
import dev.rainflow.RangeBin;
import dev.rainflow.ResidueMode;
import dev.rainflow.archive.internal.store.Digest;
import dev.rainflow.archive.internal.store.StoredChannelValues;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every version must open these files of format 1. Never write them anew. */
class FormatOneTest {
  private static InputStream fixture(String name) {
    return FormatOneTest.class.getResourceAsStream(name);
  }

  /** The example of ASTM E1049, with its cycles, the sum for m = 4, a histogram and a matrix. */
  @Test
  void aStoredCount() throws IOException {
    RainflowCount count;
    try (InputStream bytes = fixture("format-1.count")) {
      count = RainflowCount.fromBytes(bytes.readAllBytes());
    }
    assertThat(count.samples()).isEqualTo(9);
    assertThat(count.residue()).containsExactly(-2, 1, -3, 5, -4, 4, -2);
    assertThat(count.spectrum(ResidueMode.DISCARD).cycles())
        .containsExactly(new Cycle(-1, 3, 1, 4, 5));
    assertThat(count.spectrum(ResidueMode.DISCARD).histogram())
        .containsExactly(new RangeBin(4, 4.0625, 1, 4));
    assertThat(count.matrix(ResidueMode.DISCARD).count(3, 7)).isOne();
    Store.assertClose(count.spectrum().damageEquivalentLoad(4, 1), 9.587410605079139);
  }

  /**
   * Three windows of 5 s, a break after them, an excluded window, and one that runs from 200 to
   * 210.
   */
  @Test
  void anArchive(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("archive.db");
    try (InputStream bytes = fixture("format-1.db")) {
      Files.copy(bytes, file);
    }
    try (Archive archive = Archive.open(file)) {
      Windowing windowing =
          Windowing.defaults()
              .withWindow(Duration.ofSeconds(5))
              .withExponents(3.0, 4.0, 5.0, 10.0)
              .withClasses(new Classes(50, 5, -2.5));
      assertThat(archive.channel("x"))
          .isEqualTo(new StoredChannelValues("x", "MPa", "", windowing, Store.at(0), Store.at(25)));
      assertThat(archive.marks("x")).map(Mark::reason).containsExactly("new zero", "crane");
      Store.assertClose(
          archive.total(Store.ask().to(Store.at(15)).build()).lffdFactor(5), 30.591991833030853);
      PeriodCount all = archive.total(Store.X);
      Store.assertClose(
          Math.pow(all.joined().damageEquivalentLoad(5, 1), 5), 1_685_618_750 + 50_000);
      assertThat(all.matrix()).contains(new Cycle(200, 210, 0.5, -1, -1));

      // The digest of the stored samples must still be that of the same samples.
      Fragment[] first = new Fragment[1];
      archive.fragments(Store.ask().to(Store.at(5)).build(), fragment -> first[0] = fragment);
      long digest = 0;
      for (double sample : new double[] {0, 20, 10, 30, 15}) {
        digest = Digest.append(digest, sample);
      }
      assertThat(first[0].values.digest()).isEqualTo(digest);
      archive.add("more", Store.x(windowing, List.of(Store.fragment(windowing, 25, 220, 230))));
      assertThat(archive.total(Store.ask().from(Store.at(20)).build()).joined().largestRange())
          .isEqualTo(30);
      archive.replace("more", Store.x(windowing, List.of(Store.fragment(windowing, 25, 220, 240))));
      assertThat(archive.total(Store.ask().from(Store.at(20)).build()).joined().largestRange())
          .isEqualTo(40);
    }
  }
}

package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static dev.rainflow.Counts.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.MeanStressCorrection.Compression;
import dev.rainflow.fatigue.SnCurve;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a release has stored must open for good, so the fixtures never change. */
class StoredFormatsTest {
  /** ASTM E1049's example. It closes -1 to 3, and leaves halves of 3, 4, 8, 9, 8 and 6. */
  static final double[] ASTM = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

  static final DamageModel CUBIC = DamageModel.of(SnCurve.ofIntercept(0, 3));

  static RainflowContext.Builder formatOne() {
    return RainflowContext.builder().keepCycles().histogram().classes(new Classes(10, 1, -4.5));
  }

  /** Every rule, every treatment of compression and every factor. The last has no answer. */
  static List<DamageModel> models() {
    List<DamageModel> models = new ArrayList<>(List.of(CUBIC));
    for (MeanStressCorrection rule :
        List.of(
            MeanStressCorrection.goodman(5),
            MeanStressCorrection.gerber(30).withCompression(Compression.ABSOLUTE),
            MeanStressCorrection.soderberg(20).withReferenceMean(2),
            MeanStressCorrection.smithWatsonTopper().withCompression(Compression.CREDIT),
            MeanStressCorrection.walker(0.7).withCompression(Compression.DROP),
            MeanStressCorrection.fkm(0.3, 0.2),
            MeanStressCorrection.dnv(0.8))) {
      models.add(CUBIC.withMeanStress(rule));
    }
    models.add(DamageModel.of(SnCurve.builtIn("dnv-2016:air:D")).withThickness(50).withScale(-20));
    models.add(DamageModel.of(SnCurve.builtIn("en1993-2005:80")).withStressConcentration(10));
    models.add(CUBIC.withMeanStress(MeanStressCorrection.goodman(1)));
    return models;
  }

  static RainflowContext.Builder formatTwo() {
    RainflowContext.Builder builder = RainflowContext.builder().exponents(4).histogram();
    models().forEach(builder::damage);
    return builder;
  }

  private static byte[] fixture(String name) throws IOException {
    try (InputStream stream = StoredFormatsTest.class.getResourceAsStream(name)) {
      return stream.readAllBytes();
    }
  }

  @Test
  void aCountWithoutDamageHasTheBytesOfTheFirstRelease() throws IOException {
    assertThat(count(formatOne(), ASTM).toBytes()).isEqualTo(fixture("format-1.count"));
    assertClose(RainflowCount.fromBytes(fixture("format-1.count")).spectrum().damage(CUBIC), 1094);
  }

  @Test
  void formatTwoOpensAndResumes() throws IOException {
    byte[] bytes = fixture("format-2.count");
    RainflowCount stored = RainflowCount.fromBytes(bytes);
    assertThat(bytes).startsWith('R', 'F', 'C', 'N', 2, 0);
    assertThat(stored.toBytes()).isEqualTo(bytes);
    assertThat(stored.damageModels()).isEqualTo(models());
    assertClose(stored.spectrum().damage(CUBIC), 64 + (27 + 64 + 512 + 729 + 512 + 216) / 2.0);
    // A range of 4 at a mean of 1 counts as 4 / (1 - 1/5).
    assertClose(stored.spectrum(ResidueMode.DISCARD).damage(models().get(1)), 125);
    for (DamageModel model : models().subList(0, models().size() - 1)) {
      assertClose(stored.spectrum().damage(model), Rainflow.count(ASTM).spectrum().damage(model));
    }
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> stored.spectrum(ResidueMode.DISCARD).damage(models().getLast()));
    try (RainflowContext context = formatTwo().open()) {
      // A rise to 5 closes 4 to -2 in place of its half, and lengthens the half of 8 to 9.
      Spectrum longer = context.resume(stored).feed(5).count().spectrum();
      assertClose(longer.damage(CUBIC), 1094 + 216 / 2.0 + (729 - 512) / 2.0);
    }
  }

  @Test
  void aSerializedCountOpens() throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(new ByteArrayInputStream(fixture("format-2.ser")))) {
      assertClose(((RainflowCount) in.readObject()).spectrum().damage(CUBIC), 1094);
    }
  }

  @Test
  void everyChangedByteAndEveryCutIsRefused() throws IOException {
    byte[] bytes = fixture("format-2.count");
    for (int i = 4; i < bytes.length; i++) {
      byte[] changed = bytes.clone();
      changed[i] ^= 0x10;
      for (byte[] bad : List.of(changed, Arrays.copyOf(bytes, i))) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> RainflowCount.fromBytes(bad))
            .withMessageContaining("stored count is corrupt");
      }
    }
  }

  @Test
  void nonsenseUnderAMatchingChecksumIsRefusedOrHarmless() {
    int refused = 0;
    for (DamageModel model : models()) {
      byte[] bytes = model.toBytes();
      for (int i = 6; i < bytes.length - 4; i++) {
        for (int value : new int[] {0, 0x7f, 0xff}) {
          byte[] changed = bytes.clone();
          changed[i] = (byte) value;
          try {
            DamageModel odd = DamageModel.fromBytes(StoredCountTest.resealed(changed));
            assertThat(DamageModel.fromBytes(odd.toBytes())).isEqualTo(odd);
          } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("the stored damage model is corrupt");
            refused++;
          }
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void formatOneHoldsNoDamage() throws IOException {
    byte[] bytes = fixture("format-2.count");
    bytes[4] = 1;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RainflowCount.fromBytes(StoredCountTest.resealed(bytes)))
        .withMessageContaining("corrupt");
  }
}

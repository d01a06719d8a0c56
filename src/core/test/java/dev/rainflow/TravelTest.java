package dev.rainflow;

import static dev.rainflow.Counts.count;
import static dev.rainflow.StoredFormatsTest.ASTM;
import static dev.rainflow.StoredFormatsTest.CUBIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rainflow.fatigue.MeanStressCorrection.Compression;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts and results in the hands of serializers. */
class TravelTest {
  private static final RainflowCount COUNT = count(cubic(), ASTM);

  private static RainflowContext.Builder cubic() {
    return RainflowContext.builder().exponents(3).damage(CUBIC);
  }

  private static Object deserialized(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  @Test
  void javaSerializationCarriesTheStoredBytes() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(stream)) {
      out.writeObject(COUNT);
    }
    byte[] bytes = stream.toByteArray();
    assertThat(bytes).endsWith(COUNT.toBytes());
    assertThat(deserialized(bytes)).isEqualTo(COUNT);
    bytes[bytes.length - 9] ^= 1;
    assertThatExceptionOfType(InvalidObjectException.class)
        .isThrownBy(() -> deserialized(bytes))
        .withMessageContaining("corrupt");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void kryosDefaultFailsAtTheFirstWrite(boolean references) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(references);
    for (RainflowCount count : List.of(Rainflow.count(), COUNT, COUNT.followedBy(COUNT))) {
      assertThatExceptionOfType(KryoException.class)
          .isThrownBy(() -> kryo.writeClassAndObject(new Output(64, -1), count))
          .withMessageContaining("register a serializer that calls its toBytes()");
    }
  }

  @Test
  void kryoCarriesACountOnceItIsTold() {
    Kryo kryo = new Kryo();
    kryo.register(RainflowCount.class, new JavaSerializer());
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, COUNT.followedBy(COUNT));
    assertThat(kryo.readClassAndObject(new Input(out.toBytes())))
        .isEqualTo(COUNT.followedBy(COUNT));
  }

  @Test
  void countsAreEqualByValue() {
    RainflowCount rich = count(StoredCountTest.everything(), StoredCountTest.noise(500));
    assertThat(RainflowCount.fromBytes(rich.toBytes())).isEqualTo(rich).hasSameHashCodeAs(rich);
    assertThat(COUNT)
        .isEqualTo(count(cubic(), ASTM))
        .isNotEqualTo(count(cubic().histogram(), ASTM))
        .isNotEqualTo(count(cubic().gate(1), ASTM));
    assertThat(count(cubic(), 0, 9, 1, 5, 2, 4, -1))
        .isNotEqualTo(count(cubic(), 0, 9, 1, 5, 2, 3, -1));
    try (RainflowContext context = RainflowContext.open()) {
      RainflowCount forced = context.feed(1, 2).forceReversal().count();
      assertThat(forced).isEqualTo(context.count()).isNotEqualTo(Rainflow.count(1, 2));
    }
  }

  @Test
  void aCountTellsItsStartAndWhatItKeeps() {
    Classes classes = new Classes(8, 1, 0);
    try (RainflowContext context = cubic().gate(0.5).histogram().classes(classes).open()) {
      assertThat(context.feed(1, 2, 3).cut().start()).isZero();
      RainflowCount second = RainflowCount.fromBytes(context.feed(4).cut().toBytes());
      assertThat(second.start()).isEqualTo(3);
      assertThat(second.gate()).isEqualTo(0.5);
      assertThat(second.exponents()).containsExactly(3.0);
      assertThat(second.damageModels()).containsExactly(CUBIC);
      assertThat(second.classes()).contains(classes);
      assertThat(List.of(second.keepsHistogram(), second.keepsCycles()))
          .containsExactly(true, false);
    }
    assertThat(Rainflow.count(1, 2).keepsCycles()).isTrue();
    assertThat(Rainflow.count(1, 2).classes()).isEmpty();
  }

  @Test
  void jacksonWritesAndReadsTheRecords() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    assertThat(mapper.writeValueAsString(COUNT.toRecord()))
        .isEqualTo(
            "{\"method\":\"FOUR_POINT\",\"gate\":0.0,\"start\":0,\"samples\":9,\"missingSamples\":0,"
                + "\"residue\":[-2.0,1.0,-3.0,5.0,-4.0,4.0,-2.0]}");
    JsonNode spectrum = mapper.valueToTree(COUNT.spectrum().toRecord(2));
    assertThat(spectrum.at("/cycleCount").asDouble()).isEqualTo(4);
    assertThat(spectrum.at("/loads/0/damageEquivalentLoad").asDouble())
        .isCloseTo(Math.cbrt(1094 / 2.0), within(1e-12));
    assertThat(spectrum.at("/damages/0/damage").asDouble()).isCloseTo(1094, within(1e-9));
    JsonNode comparison = mapper.valueToTree(COUNT.compare(3, 1).toRecord());
    assertThat(comparison.at("/rows/0/residueMode").asText()).isEqualTo("DISCARD");
    assertThat(comparison.at("/rows/0/damageRatio").asDouble())
        .isCloseTo(64 / 1094.0, within(1e-12));
    for (Record result :
        List.of(
            COUNT.toRecord(),
            Rainflow.count(ASTM).spectrum().toRecord(1, 4, 10),
            COUNT.compare(3, 1, 5).toRecord())) {
      assertThat(mapper.readValue(mapper.writeValueAsString(result), result.getClass()))
          .isEqualTo(result);
    }
  }

  @Test
  void enumsParseWhatTheyPrint() {
    assertParses(CountingMethod.values(), CountingMethod::fromString);
    assertParses(ResidueMode.values(), ResidueMode::fromString);
    assertParses(HistogramKind.values(), HistogramKind::fromString);
    assertParses(Compression.values(), Compression::fromString);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ResidueMode.fromString("halves"))
        .withMessageContainingAll("'halves' is no residue mode", "half, full");
  }

  private static <E extends Enum<E>> void assertParses(E[] constants, Function<String, E> parser) {
    for (E constant : constants) {
      assertThat(parser.apply(constant.toString())).isSameAs(constant);
      assertThat(parser.apply(constant.name())).isSameAs(constant);
    }
  }
}

package dev.rainflow.io.internal.uff;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.testing.Fuzzing;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class UffFuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.of(UffFormatTest.binary(), new Bytes().text(UffFormatTest.text("a")).toArray());
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "2m")
  void readsOrRefuses(byte[] bytes) throws IOException {
    if (bytes != null) {
      Fuzzing.readsOrRefuses(bytes, "uff", new UffFormat());
    }
  }
}

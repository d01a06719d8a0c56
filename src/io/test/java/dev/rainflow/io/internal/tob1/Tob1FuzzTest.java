package dev.rainflow.io.internal.tob1;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.rainflow.io.testing.Fuzzing;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class Tob1FuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.of(Tob1FormatTest.file(1, 0x9ffe, 3));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "2m")
  void readsOrRefuses(byte[] bytes) throws IOException {
    if (bytes != null) {
      Fuzzing.readsOrRefuses(bytes, "dat", new Tob1Format());
    }
  }
}

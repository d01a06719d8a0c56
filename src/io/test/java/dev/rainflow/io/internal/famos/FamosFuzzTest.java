package dev.rainflow.io.internal.famos;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.rainflow.io.testing.Fuzzing;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class FamosFuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.of(FamosFormatTest.file(FamosFormatTest.EVEN));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "2m")
  void readsOrRefuses(byte[] bytes) throws IOException {
    if (bytes != null) {
      Fuzzing.readsOrRefuses(bytes, "dat", new FamosFormat());
    }
  }
}

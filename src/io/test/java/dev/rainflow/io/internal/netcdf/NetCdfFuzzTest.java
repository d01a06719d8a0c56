package dev.rainflow.io.internal.netcdf;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.rainflow.io.testing.Fuzzing;
import dev.rainflow.io.testing.PeerFiles;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class NetCdfFuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.of("cf.nc", "other.h5").map(PeerFiles::bytes);
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "2m")
  void readsOrRefuses(byte[] bytes) throws IOException {
    if (bytes != null) {
      Fuzzing.readsOrRefuses(bytes, "nc", new NetCdfFormat());
    }
  }
}

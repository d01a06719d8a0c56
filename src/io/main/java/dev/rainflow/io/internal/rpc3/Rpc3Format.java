package dev.rainflow.io.internal.rpc3;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;

/** MTS RPC III time histories (.rsp, .drv, .tim, .rpc). */
public final class Rpc3Format implements Format {
  @Override
  public String name() {
    return "RPC III";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    boolean whole = source.hasSignature(Rpc3Header.ENTRY_BYTES, "NUM_HEADER_BLOCKS");
    // Other programs use these extensions for text.
    return source.hasSignature(0, "FORMAT")
        ? Match.of(whole, source, "rsp", "drv", "tim", "rpc")
        : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    Rpc3Header header = new Rpc3Header(source.binary());
    String type = header.required("FILE_TYPE");
    if (!type.equalsIgnoreCase("TIME_HISTORY")) {
      throw RecordingException.unrecognised(
          source.name(), "this RPC III file is no time history, but of the type " + type);
    }
    return Contents.of(new Rpc3Frames(source.binary(), header, remarks).table());
  }
}

package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;

/** NI TDMS, as LabVIEW, DAQmx and DIAdem write it. */
public final class TdmsFormat implements Format {
  @Override
  public String name() {
    return "NI TDMS";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    return Match.of(
        source.hasSignature(0, "TDSm") || source.hasSignature(0, "TDSh"), source, "tdms");
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    if (source.hasSignature(0, "TDSh")) {
      throw RecordingException.unrecognised(
          source.name(), "this is a TDMS index, which holds no samples; open the .tdms file");
    }
    if (!source.hasSignature(0, "TDSm")) {
      throw source.error(
          source.head().hasRemaining()
              ? "byte 0: not a TDMS file, since it does not begin with 'TDSm'"
              : "the file is empty");
    }
    TdmsObjects catalogue = FirstWalk.of(source.binary(), remarks);
    return Contents.of(new TableBuilder(source.binary(), catalogue, remarks).build());
  }
}

package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.nio.ByteBuffer;

/** ASAM MDF 4, the measurement format of the car industry. */
public final class MdfFormat implements Format {
  private static final String FINISHED = "MDF     ";
  private static final String UNFINISHED = "UnFinMF ";

  @Override
  public String name() {
    return "ASAM MDF 4";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    return Match.of(hasSignature(source), source, "mf4");
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    if (!hasSignature(source)) {
      throw source.error(
          source.head().hasRemaining()
              ? "byte 0: not an MDF file, since it does not begin with 'MDF' and a version"
              : "the file is empty");
    }
    BinaryFile file = source.binary();
    ByteBuffer id = file.read(0, 64, "the identification block");
    if (id.get(8) != '4') {
      throw file.error(
          8, "MDF " + Names.field(id, 8, 4) + " is not supported; convert the file to MDF 4.1");
    }
    if (id.getShort(62) != 0) {
      throw file.error(
          62, "the recording is unfinished in a way that only its writer knows; finalise it there");
    }
    return Contents.of(new Hierarchy(file, new Unfinished(id.getShort(60)), remarks).tables());
  }

  /** A text file may begin with these letters, but hardly with a version after them. */
  private static boolean hasSignature(Source source) {
    return (source.hasSignature(0, FINISHED) || source.hasSignature(0, UNFINISHED))
        && source.hasSignature(9, ".");
  }
}

package dev.rainflow.io.internal.openfast;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.OptionalLong;

/** The binary output of FAST and OpenFAST (.outb), file ids 1 to 4. */
public final class OpenFastBinaryFormat implements Format {
  @Override
  public String name() {
    return "OpenFAST binary";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) throws IOException {
    return hasLayout(source) ? Match.LAYOUT : Match.of(false, source, "outb");
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    return Contents.of(OutbTable.open(source.binary(), remarks));
  }

  /** The first name tells even if the file is cut off, and the size whatever that name is. */
  private static boolean hasLayout(Source source) throws IOException {
    ByteBuffer head = source.head();
    if (head.limit() < OutbCounts.BYTES) {
      return false;
    }
    OutbCounts counts = OutbCounts.of(head);
    if (counts.problem() != null || counts.descriptionAt() > head.limit() - Integer.BYTES) {
      return false;
    }
    int description = head.getInt(counts.descriptionAt());
    if (description < 0 || description > head.limit()) {
      return false;
    }
    long size = counts.data(description).end();
    return source.hasSignature((int) counts.namesAt(description), "Time")
        || (counts.rows() > 0 && source.size().equals(OptionalLong.of(size)));
  }
}

package dev.rainflow.io.internal.parquet;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;

/** Apache Parquet. */
public final class ParquetFormat implements Format {
  static final String MAGIC = "PAR1";
  static final String ENCRYPTED =
      "encrypted Parquet is not supported; export the table without encryption";

  @Override
  public String name() {
    return "Parquet";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    // A text file may begin with a column named PAR1, so the first page's first byte counts too.
    return Match.of(source.hasSignature(0, MAGIC + "\u0015"), source, "parquet");
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    if (source.hasSignature(0, "PARE")) {
      throw source.error(ENCRYPTED);
    }
    if (!source.hasSignature(0, MAGIC)) {
      throw source.error("byte 0: the signature PAR1 is missing; this is no Parquet file");
    }
    return Contents.of(
        LibraryCalls.guard(source.name(), "the footer", () -> ParquetTable.open(source, remarks)));
  }
}

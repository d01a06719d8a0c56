package dev.rainflow.io.internal.famos;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;

/** imc's FAMOS format 2: keys of text that describe buffers in blocks of binary data. */
public final class FamosFormat implements Format {
  @Override
  public String name() {
    return "imc FAMOS";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    return Match.of(source.hasSignature(0, "|CF,2,"), source);
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    SeriesList series = new SeriesList(source, remarks);
    FamosKeys keys = new FamosKeys(source.binary(), series);
    keys.read(remarks);
    new FamosChannels(source.binary(), keys, series, remarks).addAll();
    return series.contents();
  }
}

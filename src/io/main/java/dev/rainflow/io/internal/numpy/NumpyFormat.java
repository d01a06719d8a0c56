package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.ArrayTable;
import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Unreadable;
import java.io.IOException;
import java.util.List;

/** NumPy arrays: one in a .npy file, or several in a .npz archive. */
public final class NumpyFormat implements Format {
  private static final int ZIP_NAME_LENGTH_AT = 26;
  private static final int ZIP_NAME_AT = 30;

  @Override
  public String name() {
    return "NumPy";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    boolean signed = source.hasSignature(0, NpyHeader.SIGNATURE) || startsWithArrayMember(source);
    return Match.of(signed, source, "npy", "npz");
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    if (source.hasSignature(0, "PK")) {
      return NpzArchive.open(source, remarks);
    }
    ArrayBytes bytes = new FileBytes(source, source.binary());
    try {
      NpyArray array = NpyArray.of("", NpyHeader.read(bytes), bytes, remarks);
      return Contents.of(new ArrayTable(List.of(array), array.extent().rows()));
    } catch (Unreadable e) {
      throw new RecordingException(source.name(), "the array " + e.getMessage(), e);
    }
  }

  private static boolean startsWithArrayMember(Source source) {
    if (!source.hasSignature(0, "PK\3\4") || source.head().limit() < ZIP_NAME_AT) {
      return false;
    }
    int nameEnd = ZIP_NAME_AT + Short.toUnsignedInt(source.head().getShort(ZIP_NAME_LENGTH_AT));
    return source.hasSignature(nameEnd - NpzArchive.SUFFIX.length(), NpzArchive.SUFFIX);
  }

  private record FileBytes(Source source, BinaryFile file) implements ArrayBytes {
    @Override
    public long size() {
      return file.size();
    }

    @Override
    public String ofFile() {
      return "";
    }

    @Override
    public boolean isPlainFile() {
      return true;
    }

    @Override
    public RowBytes rows(RowExtent extent) {
      return RowBytes.of(file, extent);
    }

    @Override
    public RecordingException error(Object... problem) {
      return source.error(problem);
    }
  }
}

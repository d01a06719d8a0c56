package dev.rainflow.io.internal.bladed;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.FilePair;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.FortranTable;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.binary.SeekableTable;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Bladed results: a .%nn header with a .$nn file of text or binary numbers. */
public final class BladedFormat implements Format {
  @Override
  public String name() {
    return "Bladed";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    String extension = source.extension();
    if (!extension.startsWith("$") && isHeader(HeaderLines.start(source))) {
      return Match.SIGNATURE;
    }
    if (source.file().isPresent() && headerOf(source.file().get()).isPresent()) {
      return Match.LAYOUT;
    }
    // Extensions of letters, such as .$PJ, belong to the project and its messages.
    boolean numbered =
        (extension.startsWith("$") || extension.startsWith("%"))
            && FortranNumbers.count(extension.substring(1)) >= 0;
    return numbered ? Match.EXTENSION : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    String extension = source.extension();
    if (!extension.startsWith("$") && !extension.startsWith("%")) {
      throw source.error(
          "this Bladed header finds its data only under its own name, such as run.%41");
    }
    FilePair pair = FilePair.of(source, "%" + extension.substring(1), "$" + extension.substring(1));
    BladedHeader header = new BladedHeader(pair.header());
    List<Column> columns = header.columns();
    Clock clock = header.clock(remarks);
    if (header.isText()) {
      FortranTable.Shape shape = new FortranTable.Shape(header.steps(), header.variables());
      return Contents.of(new FortranTable(pair, columns, clock, shape, options, remarks));
    }
    Coding coding = Coding.Plain.littleEndian(header.numberType());
    long size = Files.size(pair.data());
    RowExtent extent =
        new RowExtent(0, (long) columns.size() * coding.bytes(), header.steps())
            .within(size, pair.ofData(), remarks);
    if (extent.rows() == header.steps() && size > extent.end()) {
      remarks.note(
          "the last "
              + (size - extent.end())
              + " bytes"
              + pair.ofData()
              + " are left out, since the header counts only "
              + extent.rows()
              + " steps; check that the two are from one run");
    }
    BinaryFile data = pair.openData();
    Table table =
        new SeekableTable(columns, clock, extent.rows()) {
          @Override
          public RowReader read(int[] chosen, RowSpan span) {
            return RowMajorReader.of(data, extent.part(span), RowField.alike(chosen, coding));
          }
        };
    return new Contents(List.of(table), data);
  }

  @Override
  public Optional<Path> headerOf(Path file) {
    String extension = FilePair.extension(file);
    return extension.startsWith("$")
        ? FilePair.partner(file, "%" + extension.substring(1))
        : Optional.empty();
  }

  @Override
  public Optional<Path> dataOf(Path file) {
    String extension = FilePair.extension(file);
    return extension.startsWith("%")
        ? FilePair.partner(file, "$" + extension.substring(1))
        : Optional.empty();
  }

  @Override
  public List<Path> runOf(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (!name.matches("(?s).*\\.[%$]\\d+") || !Files.exists(file)) {
      return List.of();
    }
    String headers = Pattern.quote(name.substring(0, name.lastIndexOf('.'))) + "\\.%\\d+";
    try (Stream<Path> beside = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return beside
          .map(Path::getFileName)
          .filter(other -> other.toString().matches(headers))
          .sorted()
          .map(file::resolveSibling)
          .toList();
    }
  }

  private static boolean isHeader(String start) {
    return start.startsWith("FILE") && start.contains("ACCESS") && start.contains("NDIMENS");
  }
}

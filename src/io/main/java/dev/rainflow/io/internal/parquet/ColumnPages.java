package dev.rainflow.io.internal.parquet;

import dev.hardwood.internal.metadata.PageHeader;
import dev.hardwood.internal.reader.Dictionary;
import dev.hardwood.internal.reader.PageDecoder;
import dev.hardwood.internal.thrift.PageHeaderReader;
import dev.hardwood.metadata.ColumnChunk;
import dev.hardwood.metadata.ColumnMetaData;
import dev.hardwood.metadata.CompressionCodec;
import dev.hardwood.metadata.FileMetaData;
import dev.hardwood.metadata.RowGroup;
import dev.hardwood.schema.ColumnSchema;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Source;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Walks the pages of one column through all row groups, and holds one at a time. Hardwood's column
 * readers fetch whole column chunks ahead, on threads of their own, so only its decoders are used.
 */
final class ColumnPages {
  private static final int MAX_VALUES = Limits.BLOCK_BYTES / Double.BYTES;
  private static final int MAX_HEADER_BYTES = 1 << 20;

  /** Hardwood announces its instruction set on standard error. The reference keeps the level. */
  private static final Logger CHATTER =
      Logger.getLogger("dev.hardwood.internal.encoding.simd.VectorSupport");

  static {
    if (CHATTER.getLevel() == null) {
      CHATTER.setLevel(Level.WARNING);
    }
  }

  private final Source source;
  private final BinaryFile file;
  private final Codecs codecs;
  private final ColumnSchema column;
  private final Iterator<RowGroup> groups;
  private @Nullable ColumnMetaData chunk;
  private @Nullable Dictionary dictionary;
  private long position;
  private long end;
  private long rowsLeft;

  ColumnPages(Source source, FileMetaData footer, ColumnSchema column) throws IOException {
    this.source = source;
    this.file = source.binary();
    this.codecs = new Codecs(source);
    this.column = column;
    this.groups = footer.rowGroups().iterator();
  }

  /** Returns the next page of values, which the caller knows to exist, as numbers. */
  double[] next(PageValues values) throws IOException {
    while (rowsLeft == 0) {
      LibraryCalls.guard(source.name(), "the footer", this::nextGroup);
    }
    double[] page;
    do {
      page = LibraryCalls.guard(source.name(), place(), () -> nextPage(values));
    } while (page.length == 0);
    return page;
  }

  private String place() {
    return LibraryCalls.printable("byte " + position + ", column " + column.name());
  }

  private ColumnMetaData nextGroup() throws IOException {
    RowGroup group = groups.next();
    ColumnChunk next = group.columns().get(column.columnIndex());
    ColumnMetaData described = next.metaData();
    if (described.numValues() != group.numRows() || described.type() != column.type()) {
      throw new IOException("column " + column.name() + " does not fit its row group");
    }
    chunk = described;
    dictionary = null;
    rowsLeft = group.numRows();
    position = next.chunkStartOffset();
    end = file.size();
    if (rowsLeft > 0) {
      file.require(position, described.totalCompressedSize(), place());
      end = position + described.totalCompressedSize();
    }
    return described;
  }

  /** Returns no values for a page of another kind, such as the dictionary. */
  private double[] nextPage(PageValues values) throws IOException {
    ColumnMetaData described = Objects.requireNonNull(chunk);
    Header header = header();
    PageHeader page = header.fields();
    int count =
        switch (page.type()) {
          case DATA_PAGE -> page.dataPageHeader().numValues();
          case DATA_PAGE_V2 -> page.dataPageHeaderV2().numValues();
          case DICTIONARY_PAGE, INDEX_PAGE -> 0;
        };
    long length = (long) header.bytes() + page.compressedPageSize();
    if (count < 0 || count > rowsLeft || length > end - position || !levelsFit(page)) {
      throw new IOException("a page does not fit in its row group");
    }
    if (count > MAX_VALUES || page.uncompressedPageSize() > Limits.BLOCK_BYTES) {
      throw source.error(
          place()
              + ": a page has "
              + count
              + " values in "
              + page.uncompressedPageSize()
              + " bytes, and the limits are "
              + MAX_VALUES
              + " and "
              + Limits.BLOCK_BYTES
              + "; export the table with smaller pages or row groups");
    }
    ByteBuffer bytes = file.read(position, length, "a page");
    position += length;
    rowsLeft -= count;
    if (page.type() == PageHeader.PageType.DICTIONARY_PAGE) {
      dictionary = dictionary(page, bytes.position(header.bytes()), described.codec());
    }
    return count == 0
        ? new double[0]
        : values.numbers(new PageDecoder(described, column, codecs).decodePage(bytes, dictionary));
  }

  private static boolean levelsFit(PageHeader page) {
    var second = page.dataPageHeaderV2();
    return second == null
        || (long) second.definitionLevelsByteLength() + second.repetitionLevelsByteLength()
            <= page.compressedPageSize();
  }

  private Dictionary dictionary(PageHeader page, ByteBuffer bytes, CompressionCodec codec)
      throws IOException {
    if (page.crc() != null) {
      CRC32 crc = new CRC32();
      crc.update(bytes.duplicate());
      if ((int) crc.getValue() != page.crc()) {
        throw new IOException("the dictionary's checksum is wrong");
      }
    }
    byte[] entries = codecs.getDecompressor(codec).decompress(bytes, page.uncompressedPageSize());
    int count = page.dictionaryPageHeader().numValues();
    if (count > entries.length) {
      throw new IOException(
          "a dictionary of " + entries.length + " bytes claims " + count + " values");
    }
    return Dictionary.parse(entries, count, column.type(), column.typeLength());
  }

  private record Header(PageHeader fields, int bytes) {}

  /** A header does not state its length, so more is fetched until it fits. */
  private Header header() throws IOException {
    for (long guess = 256; ; guess *= 16) {
      BoundedThrift thrift =
          new BoundedThrift(file.read(position, Math.min(guess, end - position), "a page header"));
      try {
        PageHeader fields = PageHeaderReader.read(thrift);
        return new Header(fields, thrift.getBytesRead());
      } catch (EOFException e) {
        if (guess >= Math.min(end - position, MAX_HEADER_BYTES)) {
          throw e;
        }
      }
    }
  }
}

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
import dev.rainflow.SampleType;
import dev.rainflow.io.internal.parquet.FixedWidthPages.Workspace;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.RowReader;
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
 * Walks the pages of one column through all row groups, and holds one at a time. Hardwood's public
 * column readers fetch up to 128 MiB a column ahead, and only properties of the whole JVM limit
 * that. So its decoders are used directly.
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
  private final PageValues values;
  private final Workspace shared;
  private final FixedWidthPages fixedWidth;
  private final Iterator<RowGroup> groups;
  private @Nullable ColumnMetaData chunk;
  private @Nullable Dictionary dictionary;
  private long position;
  private long end;
  private long rowsLeft;

  private int rows;
  private @Nullable ByteBuffer stored;
  private double[] numbers = {};

  ColumnPages(
      Source source, FileMetaData footer, ColumnSchema column, PageValues values, Workspace shared)
      throws IOException {
    this.source = source;
    this.file = source.binary();
    this.codecs = new Codecs(source);
    this.column = column;
    this.values = values;
    this.shared = shared;
    this.fixedWidth = new FixedWidthPages(column, codecs, shared);
    this.groups = footer.rowGroups().iterator();
  }

  /** Moves to just before the page that holds a row, and returns the row's place in that page. */
  int seek(long row) throws IOException {
    long left = row;
    while (left > 0) {
      if (left >= rowsLeft) {
        left -= rowsLeft;
        LibraryCalls.guard(source.name(), "the footer", this::nextGroup);
      } else {
        long most = left;
        long before = position;
        left -= LibraryCalls.guard(source.name(), place(), () -> passPage(most));
        if (position == before) {
          break;
        }
      }
    }
    return (int) left;
  }

  /** Decodes the next page, which the caller knows to exist. It may have no rows. */
  void next() throws IOException {
    while (rowsLeft == 0) {
      LibraryCalls.guard(source.name(), "the footer", this::nextGroup);
    }
    rows = LibraryCalls.guard(source.name(), place(), () -> decode(header()));
  }

  int rows() {
    return rows;
  }

  /** Returns the type in which pages may be {@link #stored}. */
  @Nullable SampleType sampleType() {
    return values.sampleType(column.type());
  }

  /** Returns the page's values side by side, unless it has nulls or a rare encoding. */
  @Nullable ByteBuffer stored() {
    return stored;
  }

  /** Copies rows of the page as numbers. */
  void copy(int first, double[] into, int at, int count) {
    if (stored == null) {
      System.arraycopy(numbers, first, into, at, count);
    } else {
      values.convert(column.type(), stored, first, into, at, count);
    }
  }

  private String place() {
    return "byte " + position + ", column " + column.name();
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
    fixedWidth.forgetDictionary();
    rowsLeft = group.numRows();
    position = next.chunkStartOffset();
    end = file.size();
    if (rowsLeft > 0) {
      file.require(position, described.totalCompressedSize(), LibraryCalls.printable(place()));
      end = position + described.totalCompressedSize();
    }
    return described;
  }

  /** Passes over the next page if it has at most so many rows, and returns how many it passed. */
  private int passPage(long most) throws IOException {
    Header header = header();
    if (header.rows() == 0) {
      return decode(header);
    }
    if (header.rows() > most) {
      return 0;
    }
    position += header.length();
    rowsLeft -= header.rows();
    return header.rows();
  }

  /** Returns the page's rows, which are none in a page of another kind, such as the dictionary. */
  private int decode(Header header) throws IOException {
    ColumnMetaData described = Objects.requireNonNull(chunk);
    PageHeader page = header.fields();
    int count = header.rows();
    long start = position;
    position += header.length();
    rowsLeft -= count;
    stored = null;
    if (page.type() == PageHeader.PageType.DICTIONARY_PAGE) {
      takeDictionary(page, body(start, header), described.codec());
    } else if (count > 0 && fixedWidth.decodes(page)) {
      take(fixedWidth.decode(page, body(start, header), described.codec(), count), count);
    } else if (count > 0) {
      ByteBuffer bytes = file.read(start, header.length(), "a page");
      numbers =
          values.numbers(new PageDecoder(described, column, codecs).decodePage(bytes, dictionary));
    }
    return count;
  }

  private ByteBuffer body(long start, Header header) throws IOException {
    ByteBuffer body = shared.packed.sized(header.fields().compressedPageSize());
    file.fill(body, start + header.bytes(), "a page");
    Integer stated = header.fields().crc();
    if (stated != null) {
      CRC32 crc = new CRC32();
      crc.update(body.rewind());
      if ((int) crc.getValue() != stated) {
        throw new IOException("a page's CRC is wrong");
      }
    }
    return body.rewind();
  }

  private void take(FixedWidthPages.Decoded page, int count) {
    int[] levels = page.levels();
    if (levels == null) {
      stored = page.present();
      return;
    }
    numbers = numbers.length < count ? new double[count] : numbers;
    int present = page.present().limit() / FixedWidthPages.width(column.type());
    values.convert(column.type(), page.present(), 0, numbers, 0, present);
    // Spreading from the end overwrites no value before it has moved.
    for (int row = count - 1; row >= 0; row--) {
      numbers[row] = levels[row] == 0 ? RowReader.EMPTY : numbers[--present];
    }
  }

  private static boolean levelsFit(PageHeader page) {
    var second = page.dataPageHeaderV2();
    return second == null
        || (long) second.definitionLevelsByteLength() + second.repetitionLevelsByteLength()
            <= page.compressedPageSize();
  }

  private void takeDictionary(PageHeader page, ByteBuffer bytes, CompressionCodec codec)
      throws IOException {
    if (fixedWidth.decodes(page)) {
      fixedWidth.takeDictionary(page, bytes, codec);
      return;
    }
    byte[] entries = codecs.getDecompressor(codec).decompress(bytes, page.uncompressedPageSize());
    int count = page.dictionaryPageHeader().numValues();
    if (count > entries.length) {
      throw new IOException(
          "a dictionary of " + entries.length + " bytes claims " + count + " values");
    }
    dictionary = Dictionary.parse(entries, count, column.type(), column.typeLength());
  }

  private record Header(PageHeader fields, int bytes) {
    int rows() {
      return switch (fields.type()) {
        case DATA_PAGE -> fields.dataPageHeader().numValues();
        case DATA_PAGE_V2 -> fields.dataPageHeaderV2().numValues();
        case DICTIONARY_PAGE, INDEX_PAGE -> 0;
      };
    }

    /** Returns the bytes of the whole page. */
    long length() {
      return (long) bytes + fields.compressedPageSize();
    }
  }

  private Header checked(Header header) throws IOException {
    PageHeader page = header.fields();
    int count = header.rows();
    int size = Math.max(page.uncompressedPageSize(), page.compressedPageSize());
    boolean negative = (count | page.uncompressedPageSize() | page.compressedPageSize()) < 0;
    if (negative || count > rowsLeft || header.length() > end - position || !levelsFit(page)) {
      throw new IOException("a page does not fit in its row group");
    }
    if (count > MAX_VALUES || size > Limits.BLOCK_BYTES) {
      throw source.error(
          LibraryCalls.printable(place()),
          ": a page has " + count + " values in " + size + " bytes",
          ", and the limits are " + MAX_VALUES + " and " + Limits.BLOCK_BYTES,
          "; export the table with smaller pages or row groups");
    }
    return header;
  }

  /** A header does not state its length, so more is fetched until it fits. */
  private Header header() throws IOException {
    for (long guess = 256; ; guess *= 16) {
      BoundedThrift thrift =
          new BoundedThrift(file.read(position, Math.min(guess, end - position), "a page header"));
      try {
        PageHeader fields = PageHeaderReader.read(thrift);
        return checked(new Header(fields, thrift.getBytesRead()));
      } catch (EOFException e) {
        if (guess >= Math.min(end - position, MAX_HEADER_BYTES)) {
          throw e;
        }
      }
    }
  }
}

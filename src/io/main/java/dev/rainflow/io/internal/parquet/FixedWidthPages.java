package dev.rainflow.io.internal.parquet;

import dev.hardwood.internal.metadata.DataPageHeader;
import dev.hardwood.internal.metadata.DataPageHeaderV2;
import dev.hardwood.internal.metadata.PageHeader;
import dev.hardwood.metadata.CompressionCodec;
import dev.hardwood.metadata.Encoding;
import dev.hardwood.metadata.PhysicalType;
import dev.hardwood.schema.ColumnSchema;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a column's plain and dictionary pages of 4 or 8 bytes a value, into buffers that it
 * reuses. Nearly all loads are stored so, and Hardwood's decoder makes new arrays for each page.
 */
final class FixedWidthPages {
  /** What the columns of one pass need only while a page is decoded. */
  static final class Workspace {
    final Arena arena;
    final PageBuffer packed;
    private final PageBuffer runs;
    private int[] levels = {};
    private int[] indexes = {};

    Workspace(Arena arena) {
      this.arena = arena;
      packed = new PageBuffer(arena);
      runs = new PageBuffer(arena);
    }
  }

  /**
   * A page, valid until the next is decoded.
   *
   * @param present the values that are not null, side by side
   * @param levels 0 for each row that is null; null if there is none
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Decoded(ByteBuffer present, int @Nullable [] levels) {}

  private final Codecs codecs;
  private final Workspace shared;
  private final boolean optional;
  private final int width;
  private final PageBuffer values;
  private final PageBuffer entries;
  private ByteBuffer dictionary = ByteBuffer.allocate(0);

  FixedWidthPages(ColumnSchema column, Codecs codecs, Workspace shared) {
    this.codecs = codecs;
    this.shared = shared;
    optional = column.maxDefinitionLevel() > 0;
    width = width(column.type());
    values = new PageBuffer(shared.arena);
    entries = new PageBuffer(shared.arena);
  }

  /** Returns 0 for the types that are not decoded here. */
  static int width(PhysicalType type) {
    return switch (type) {
      case INT32, FLOAT -> 4;
      case INT64, DOUBLE -> 8;
      default -> 0;
    };
  }

  boolean decodes(PageHeader page) {
    return width > 0
        && switch (page.type()) {
          case DICTIONARY_PAGE -> true;
          case DATA_PAGE, DATA_PAGE_V2 -> encoding(page) == Encoding.PLAIN || isIndexed(page);
          case INDEX_PAGE -> false;
        };
  }

  void forgetDictionary() {
    dictionary.limit(0);
  }

  void takeDictionary(PageHeader page, ByteBuffer body, CompressionCodec codec) throws IOException {
    dictionary = entries.sized(page.uncompressedPageSize());
    codecs.unpack(codec, body, dictionary);
    dictionary.limit(bytesOf(page.dictionaryPageHeader().numValues(), dictionary));
  }

  Decoded decode(PageHeader page, ByteBuffer body, CompressionCodec codec, int rows)
      throws IOException {
    PageBuffer room = isIndexed(page) ? shared.runs : values;
    DataPageHeaderV2 second = page.dataPageHeaderV2();
    ByteBuffer data;
    int[] levels;
    if (page.type() == PageHeader.PageType.DATA_PAGE_V2) {
      // Here the levels come first, and are not compressed.
      body.position(second.repetitionLevelsByteLength());
      levels = levels(body, second.definitionLevelsByteLength(), rows);
      data = room.sized(page.uncompressedPageSize() - body.position());
      boolean packed = second.isCompressed() && body.hasRemaining();
      codecs.unpack(packed ? codec : CompressionCodec.UNCOMPRESSED, body, data);
    } else {
      data = room.sized(page.uncompressedPageSize());
      codecs.unpack(codec, body, data);
      DataPageHeader first = page.dataPageHeader();
      if (optional && first.definitionLevelEncoding() != Encoding.RLE) {
        throw new IOException("its nulls have the encoding " + first.definitionLevelEncoding());
      }
      levels = levels(data, optional ? data.getInt() : 0, rows);
    }
    int count = levels == null ? rows : 0;
    for (int row = 0; levels != null && row < rows; row++) {
      count += levels[row];
    }
    ByteBuffer present =
        isIndexed(page) && count > 0
            ? lookUp(data, count)
            : data.slice(data.position(), bytesOf(count, data)).order(ByteOrder.LITTLE_ENDIAN);
    return new Decoded(present, count == rows ? null : levels);
  }

  /** Moves the buffer past the levels. */
  private int @Nullable [] levels(ByteBuffer page, int length, int rows) throws IOException {
    if (length < 0 || length > page.remaining()) {
      throw new IOException("a page ends inside its levels");
    }
    ByteBuffer runs = page.duplicate().order(page.order()).limit(page.position() + length);
    page.position(runs.limit());
    if (!optional || HybridRuns.allOnes(runs, rows)) {
      return null;
    }
    shared.levels = shared.levels.length < rows ? new int[rows] : shared.levels;
    HybridRuns.decode(runs, 1, shared.levels, rows);
    return shared.levels;
  }

  private ByteBuffer lookUp(ByteBuffer runs, int count) throws IOException {
    shared.indexes = shared.indexes.length < count ? new int[count] : shared.indexes;
    HybridRuns.decode(runs, runs.get(), shared.indexes, count);
    ByteBuffer found = values.sized(count * width);
    if (gather(shared.indexes, count, dictionary, width, found) < count) {
      throw new IOException("a value is not in the column's dictionary");
    }
    return found;
  }

  /** Returns how many were found. */
  private static int gather(int[] indexes, int count, ByteBuffer from, int width, ByteBuffer into) {
    int size = from.limit() / width;
    for (int i = 0; i < count; i++) {
      int index = indexes[i];
      if (index < 0 || index >= size) {
        return i;
      }
      if (width == Integer.BYTES) {
        into.putInt(i * Integer.BYTES, from.getInt(index * Integer.BYTES));
      } else {
        into.putLong(i * Long.BYTES, from.getLong(index * Long.BYTES));
      }
    }
    return count;
  }

  private int bytesOf(int count, ByteBuffer data) throws IOException {
    if (count < 0 || count > data.remaining() / width) {
      throw new IOException("a page of " + data.remaining() + " bytes claims " + count + " values");
    }
    return count * width;
  }

  private static boolean isIndexed(PageHeader page) {
    return encoding(page) == Encoding.RLE_DICTIONARY || encoding(page) == Encoding.PLAIN_DICTIONARY;
  }

  private static Encoding encoding(PageHeader page) {
    return page.type() == PageHeader.PageType.DATA_PAGE_V2
        ? page.dataPageHeaderV2().encoding()
        : page.dataPageHeader().encoding();
  }
}

package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Walks a data group's blocks through its HL and DL lists, keeping nothing per block. */
final class DataBlocks {
  private static final int DZ_HEADER = MdfBlock.HEADER + 24;

  /** Deflate cannot pack more tightly. */
  private static final int MAX_RATIO = 1032;

  private final BinaryFile file;
  private final Unfinished unfinished;
  private long root;
  private long nextList;
  private long nextLink;
  private long linksLeft;
  private boolean listIsStale;

  // Brent's method finds a loop among the lists without remembering them.
  private long markedList;
  private long lists;

  /** The bytes of the file that the lists met so far take. */
  long listBytes;

  /** Where the walk ended because the file did, or -1. */
  long cutAt = -1;

  /** Why the walk ended at a block that is not supported. */
  @Nullable String refusal;

  DataBlocks(BinaryFile file, long root, Unfinished unfinished) {
    this.file = file;
    this.root = root;
    this.unfinished = unfinished;
  }

  @Nullable DataBlock next() throws IOException {
    if (root != 0) {
      long position = root;
      root = 0;
      ByteBuffer header = header(position);
      switch (header == null ? "" : MdfBlock.kind(header, 0)) {
        case "HL" -> nextList = link(position + MdfBlock.HEADER);
        case "DL", "LD" -> nextList = position;
        default -> {
          return piece(position);
        }
      }
    }
    while (cutAt < 0 && refusal == null && (linksLeft > 0 || nextList != 0)) {
      if (linksLeft == 0) {
        openList(nextList);
        continue;
      }
      long position = link(nextLink);
      if (position != 0) {
        nextLink += 8;
        linksLeft--;
        return piece(position);
      }
      if (!listIsStale) {
        throw file.error(nextLink, "a data list lacks one of its blocks; the file is corrupt");
      }
      linksLeft = 0;
    }
    return null;
  }

  private void openList(long position) throws IOException {
    if (position == markedList) {
      throw Blocks.loop(file, position, "DL");
    }
    if (Long.bitCount(++lists) == 1) {
      markedList = position;
    }
    ByteBuffer header = header(position);
    if (header == null) {
      return;
    }
    if (MdfBlock.kind(header, 0).equals("LD")) {
      refusal = DataGroup.COLUMN_STORAGE;
      return;
    }
    long links = header.getLong(16);
    if (!MdfBlock.kind(header, 0).equals("DL") || links < 1 || links > header.getLong(8) / 8) {
      throw file.error(position, "a link leads to no valid DL block; the file is corrupt");
    }
    if (links >= (file.size() - position - MdfBlock.HEADER) / 8) {
      cutAt = position;
      return;
    }
    nextList = link(position + MdfBlock.HEADER);
    nextLink = position + MdfBlock.HEADER + 8;
    listIsStale = nextList == 0 && unfinished.lastList();
    long stated = link(position + MdfBlock.HEADER + 8 * links) >>> 32;
    linksLeft = listIsStale ? links - 1 : Math.min(stated, links - 1);
    listBytes += 8 * links;
  }

  private @Nullable DataBlock piece(long position) throws IOException {
    ByteBuffer header = header(position);
    if (header == null) {
      return null;
    }
    return switch (MdfBlock.kind(header, 0)) {
      case "DT" -> plain(position, header.getLong(8) - MdfBlock.HEADER);
      case "DZ" -> packed(position);
      case "DV" -> {
        refusal = DataGroup.COLUMN_STORAGE;
        yield null;
      }
      default -> throw file.error(position, "a link leads to no data block; the file is corrupt");
    };
  }

  private DataBlock plain(long position, long length) throws IOException {
    if (length < 0 && !unfinished.lastBlockLength()) {
      throw file.error(position, "the DT block has no valid length; the file is corrupt");
    }
    long room = file.size() - position - MdfBlock.HEADER;
    cutAt = length > room ? position : -1;
    return DataBlock.plain(position, Math.clamp(length, 0, room));
  }

  private @Nullable DataBlock packed(long position) throws IOException {
    long room = file.size() - position - DZ_HEADER;
    ByteBuffer fields = room < 0 ? null : file.read(position + MdfBlock.HEADER, 24, "a DZ block");
    if (fields == null || Long.compareUnsigned(fields.getLong(16), room) > 0) {
      cutAt = position;
      return null;
    }
    int method = Byte.toUnsignedInt(fields.get(2));
    long length = fields.getLong(8);
    long stored = fields.getLong(16);
    if (fields.get(1) == 'V') {
      refusal = DataGroup.COLUMN_STORAGE;
    } else if (method > 1) {
      String name = method < 4 ? "Zstandard" : method < 6 ? "LZ4" : "method " + method;
      refusal = "compression by " + name + " is not supported; save the file as MDF 4.1";
    } else if (length < 0 || length / MAX_RATIO > stored || fields.get(1) != 'T') {
      throw file.error(position, "the DZ block's header does not fit its data; it is corrupt");
    } else if (Math.max(length, stored) > Limits.BLOCK_BYTES) {
      throw file.error(
          position, "a DZ block holds " + length + " bytes; the limit is " + Limits.BLOCK_BYTES);
    } else {
      long columns = method == 1 ? Integer.toUnsignedLong(fields.getInt(4)) : 0;
      return new DataBlock(position, position + DZ_HEADER, stored, length, true, columns);
    }
    return null;
  }

  /** Returns null if the file ends before the block. */
  private @Nullable ByteBuffer header(long position) throws IOException {
    if (position > file.size() - MdfBlock.HEADER) {
      cutAt = position;
      return null;
    }
    return file.read(position, MdfBlock.HEADER, "a data block");
  }

  private long link(long position) throws IOException {
    return file.read(position, 8, "a data list").getLong(0);
  }
}

package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A DG block: its channel groups, and how many of their records the file really holds. */
final class DataGroup {
  static final String COLUMN_STORAGE =
      "the column storage of MDF 4.2 is not supported; save the file as MDF 4.1";

  /** In order of their ids. */
  final List<ChannelGroup> groups = new ArrayList<>();

  final long[] rows;

  /** Why the data cannot be read. */
  @Nullable String refusal;

  /** The block in which, or before which, the file ends; otherwise -1. */
  long cutAt = -1;

  private final BinaryFile file;
  private final MdfBlock block;
  private final Unfinished unfinished;
  private final int idBytes;
  private long length;
  private @Nullable OpenBlock open;

  DataGroup(Blocks blocks, MdfBlock block, Unfinished unfinished) throws IOException {
    this.file = blocks.file;
    this.block = block;
    this.unfinished = unfinished;
    this.idBytes = block.u8(0);
    readGroups(blocks);
    measure(blocks);
    rows = refusal == null && !groups.isEmpty() ? countRecords() : new long[groups.size()];
  }

  /** Returns the number of whole records beyond those that a sorted group states. */
  long surplus() {
    boolean sorted = idBytes == 0 && rows.length == 1 && groups.getFirst().recordBytes() > 0;
    return sorted && refusal == null && !unfinished.any()
        ? length / groups.getFirst().recordBytes() - rows[0]
        : 0;
  }

  Records records(int group) {
    int size = (int) groups.get(group).recordBytes();
    return idBytes == 0
        ? new Records.Sorted(stream(), size)
        : new Records.Gathered(mixed(), group, size, rows[group]);
  }

  private void readGroups(Blocks blocks) throws IOException {
    for (long position = block.link(1); position != 0; ) {
      ChannelGroup group = new ChannelGroup(blocks.read(position, "CG", ChannelGroup.FIELD_BYTES));
      if (!group.hasVariableLength() && group.recordBytes() > Limits.BLOCK_BYTES) {
        throw file.error(
            position,
            "a record takes " + group.recordBytes() + " bytes; the limit is " + Limits.BLOCK_BYTES);
      }
      refusal = group.hasRemoteMaster() ? COLUMN_STORAGE : refusal;
      groups.add(group);
      position = group.block().link(0);
    }
    groups.sort(Comparator.comparingLong(ChannelGroup::id));
    boolean distinct = idBytes <= 8 && (idBytes > 0 || groups.size() <= 1);
    for (int i = 1; i < groups.size(); i++) {
      distinct &= groups.get(i - 1).id() != groups.get(i).id();
    }
    if (!distinct) {
      throw file.error(
          block.position(), "the record ids do not tell the groups apart; the file is corrupt");
    }
  }

  private void measure(Blocks blocks) throws IOException {
    DataBlocks dataBlocks = dataBlocks();
    DataBlock last = null;
    for (DataBlock piece = dataBlocks.next(); piece != null; piece = dataBlocks.next()) {
      add(last, blocks);
      last = piece;
    }
    cutAt = dataBlocks.cutAt;
    if (last != null && !last.packed() && unfinished.lastBlockLength()) {
      open = OpenBlock.measure(file, last.block());
      last = open.piece();
    }
    add(last, blocks);
    blocks.spend(block.position(), dataBlocks.listBytes);
    refusal = refusal != null ? refusal : dataBlocks.refusal;
  }

  private void add(@Nullable DataBlock piece, Blocks blocks) throws IOException {
    if (piece != null) {
      // A block that is cut off may span others, if its length is what is wrong.
      boolean reachesEnd = piece.start() + piece.stored() == file.size();
      blocks.spend(piece.block(), reachesEnd ? 1 : 1 + piece.stored());
      length += piece.length();
    }
  }

  private long[] countRecords() throws IOException {
    long zeros = open == null ? 0 : open.zeros();
    long[] counts = new long[groups.size()];
    if (idBytes == 0) {
      long size = groups.getFirst().recordBytes();
      counts[0] = size == 0 ? 0 : Math.min(length / size, Math.ceilDiv(length - zeros, size));
    } else if (unfinished.any() || cutAt >= 0 || !statedRecordsFit()) {
      counts = mixed().count(zeros);
    } else {
      Arrays.fill(counts, Long.MAX_VALUE);
    }
    for (int i = 0; i < counts.length && !unfinished.any(); i++) {
      long stated = groups.get(i).statedRecords();
      counts[i] = stated < 0 ? counts[i] : Math.min(counts[i], stated);
    }
    return counts;
  }

  /** Returns whether the counts account for every byte, which saves a pass over the records. */
  private boolean statedRecordsFit() {
    long left = length;
    for (ChannelGroup group : groups) {
      long size = idBytes + (group.hasVariableLength() ? 4 : group.recordBytes());
      if (group.statedRecords() < 0 || group.statedRecords() > left / size) {
        return false;
      }
      left -= group.statedRecords() * size;
      left -= group.hasVariableLength() ? group.block().fields().getLong(24) : 0;
      if (left < 0 || left > length) {
        return false;
      }
    }
    return left == 0;
  }

  private DataBlocks dataBlocks() {
    return new DataBlocks(file, block.link(2), unfinished);
  }

  private DataStream stream() {
    return new DataStream(file, dataBlocks(), length, open == null ? null : open.piece());
  }

  private MixedRecords mixed() {
    return new MixedRecords(file, stream(), idBytes, groups);
  }
}

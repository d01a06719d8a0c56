package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.LeftOutChannels;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks from the header through the data groups, and makes a table of each channel group. */
final class Hierarchy {
  private static final int HEADER_POSITION = 64;
  private static final int LOCAL_TIME = 1;
  private static final int OFFSETS_VALID = 2;

  private final BinaryFile file;
  private final Blocks blocks;
  private final Unfinished unfinished;
  private final Remarks remarks;
  private final List<Table> tables = new ArrayList<>();
  private boolean hasReadableGroup;
  private long records;
  private long statedRecords;
  private @Nullable String firstLoss;

  Hierarchy(BinaryFile file, Unfinished unfinished, Remarks remarks) {
    this.file = file;
    this.blocks = new Blocks(file);
    this.unfinished = unfinished;
    this.remarks = remarks;
  }

  List<Table> tables() throws IOException {
    MdfBlock header = blocks.read(HEADER_POSITION, "HD", 13);
    long nanos = header.fields().getLong(0);
    Instant start = nanos > 0 ? Instant.EPOCH.plusNanos(nanos) : null;
    GroupChannels.Context context =
        new GroupChannels.Context(
            blocks, new Conversions(blocks), new LeftOutChannels(), start, zone(header.fields()));
    for (long position = header.link(0); position != 0; ) {
      MdfBlock block = blocks.read(position, "DG", 1);
      add(new DataGroup(blocks, block, unfinished), context);
      position = block.link(0);
    }
    if (tables.isEmpty()) {
      throw file.error(HEADER_POSITION, "the header leads to no channels");
    }
    // Bus loggers leave every file unfinished, which is not why theirs cannot be read.
    if (unfinished.any() && hasReadableGroup) {
      remarks.truncated(
          "at byte " + file.size() + ", as its writer never finished it", records + " records");
    } else if (firstLoss != null) {
      remarks.truncated(firstLoss, records + " of " + statedRecords + " records");
    }
    context.leftOut().report(remarks);
    return tables;
  }

  /** The start is local time, or else UTC, with or without the offsets of zone and summer time. */
  private static @Nullable ZoneOffset zone(ByteBuffer header) {
    int flags = header.get(12);
    if ((flags & LOCAL_TIME) != 0) {
      return null;
    }
    int minutes = (flags & OFFSETS_VALID) == 0 ? 0 : header.getShort(8) + header.getShort(10);
    return ZoneOffset.ofTotalSeconds(Math.abs(minutes) <= 18 * 60 ? minutes * 60 : 0);
  }

  private void add(DataGroup data, GroupChannels.Context context) throws IOException {
    for (int index = 0; index < data.groups.size(); index++) {
      ChannelGroup group = data.groups.get(index);
      if (group.hasVariableLength()) {
        continue;
      }
      String refusal = group.isBusLog() ? ChannelBlock.BUS_FRAMES : data.refusal;
      if (refusal == null && group.recordBytes() == 0) {
        refusal = "the group's records are empty";
      }
      long rows = refusal == null ? data.rows[index] : 0;
      if (refusal == null) {
        tally(data, group, rows);
      }
      GroupChannels channels = new GroupChannels(context, group, rows, refusal);
      if (!channels.columns.isEmpty()) {
        tables.add(new MdfTable(file, data, index, channels, rows));
      }
    }
  }

  private void tally(DataGroup data, ChannelGroup group, long rows) {
    String name = "the channel group at byte " + group.block().position();
    hasReadableGroup = true;
    records += rows;
    statedRecords += group.statedRecords();
    if ((rows != group.statedRecords() || data.cutAt >= 0) && firstLoss == null) {
      firstLoss =
          data.cutAt >= 0 ? "in the data block at byte " + data.cutAt : "in the data of " + name;
    }
    if (data.surplus() > 0) {
      remarks.note(
          name
              + " states "
              + rows
              + " records, so the "
              + data.surplus()
              + " that follow them are left out");
    }
  }
}

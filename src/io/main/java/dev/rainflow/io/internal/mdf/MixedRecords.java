package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Steps through the records of an unsorted data group, which their ids tell apart. */
final class MixedRecords {
  private static final long VARIABLE = -1;

  private final BinaryFile file;
  private final DataStream stream;
  private final int idBytes;
  private final long[] ids;
  private final long[] sizes;

  /** Takes groups in order of their ids. */
  MixedRecords(BinaryFile file, DataStream stream, int idBytes, List<ChannelGroup> groups) {
    this.file = file;
    this.stream = stream;
    this.idBytes = idBytes;
    ids = new long[groups.size()];
    sizes = new long[groups.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = groups.get(i).id();
      sizes[i] = groups.get(i).hasVariableLength() ? VARIABLE : groups.get(i).recordBytes();
    }
  }

  /** Counts each group's complete records that begin before the last so many bytes. */
  long[] count(long ignoredEnd) throws IOException {
    long[] counts = new long[ids.length];
    while (stream.remaining() > ignoredEnd) {
      int group = nextGroup();
      if (group < 0 || !skip(group)) {
        break;
      }
      counts[group]++;
    }
    return counts;
  }

  /** Copies the group's next record without its id, or returns false if there is none. */
  boolean copyNext(int wanted, byte[] into, int at) throws IOException {
    int group = nextGroup();
    while (group >= 0 && group != wanted && skip(group)) {
      group = nextGroup();
    }
    if (group != wanted || !stream.has((int) sizes[group])) {
      return false;
    }
    stream.buffer().get(into, at, (int) sizes[group]);
    return true;
  }

  /** Returns -1 at the end. */
  private int nextGroup() throws IOException {
    if (!stream.has(idBytes)) {
      return -1;
    }
    long id = unsigned(idBytes);
    int group = Arrays.binarySearch(ids, id);
    if (group < 0) {
      throw file.error(
          stream.block(),
          "a record in or before this data block has the id "
              + Long.toUnsignedString(id)
              + ", which no channel group has; the file is corrupt");
    }
    return group;
  }

  private boolean skip(int group) throws IOException {
    if (sizes[group] != VARIABLE) {
      return stream.skip(sizes[group]);
    }
    return stream.has(4) && stream.skip(unsigned(4));
  }

  private long unsigned(int bytes) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= Byte.toUnsignedLong(stream.buffer().get()) << (8 * i);
    }
    return value;
  }
}

package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.Unreadable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Walks the chain of segments. It keeps nothing per segment, since there can be millions. */
final class Segments {

  /** Reading ahead pays only while segments are shorter than this. */
  private static final int SHORT_SEGMENT = 8192;

  private final ReadWindow window;
  private final TdmsObjects catalogue;
  private final boolean keepProperties;
  private ObjectList metadata;
  private @Nullable ChunkLayout chunk;
  private int chunkFlags;
  private byte[] lastMetadata = {};
  private int lastMetadataFlags;
  private long current;
  private long next;
  private long listStart;
  private @Nullable String cutOff;
  private boolean openEnded;
  private long firstSharedOut = -1;

  /** Starts at 0, or at a segment with a new object list. */
  Segments(ReadWindow window, TdmsObjects catalogue, long start, boolean keepProperties) {
    this.window = window;
    this.catalogue = catalogue;
    this.keepProperties = keepProperties;
    this.metadata = new ObjectList(catalogue, start == 0);
    this.current = start;
    this.next = start;
  }

  /** Returns a walk that goes on from here on its own. */
  Segments fork() {
    Segments fork = new Segments(window, catalogue, next, false);
    fork.metadata = metadata.copy();
    return fork;
  }

  long position() {
    return current;
  }

  /** Returns the position of the last segment that began a new object list. */
  long listStart() {
    return listStart;
  }

  /** Returns where the file turned out to be cut off, if it did. */
  @Nullable String cutOff() {
    return cutOff;
  }

  /** Returns whether the last segment was taken to reach to the end of the file. */
  boolean isOpenEnded() {
    return openEnded;
  }

  /** Returns the first segment whose short last chunk was shared out among channels, or -1. */
  long firstSharedOut() {
    return firstSharedOut;
  }

  /** Hands the next segment's values to the sink. Returns false if there was none. */
  boolean advance(ChunkLayout.Sink sink) throws IOException {
    if (next == window.file.size() || cutOff != null) {
      return false;
    }
    try {
      readSegment(sink);
      return true;
    } catch (Unreadable e) {
      throw window.file.error(current, "in this segment, " + e.reason);
    } catch (BufferUnderflowException e) {
      throw window.file.error(current, "this segment's metadata run past their end; it is corrupt");
    }
  }

  private void readSegment(ChunkLayout.Sink sink) throws IOException, Unreadable {
    long ahead = next - current < SHORT_SEGMENT ? ReadWindow.BYTES : 1024;
    current = next;
    long room = window.file.size() - current - LeadIn.BYTES;
    if (room < 0) {
      cutOff = "inside the header of the segment at byte " + current;
      return;
    }
    int at = window.load(current, LeadIn.BYTES, ahead);
    if (window.buffer.getLong(at) == 0) {
      cutOff = "at byte " + current + ", where zeros stand in place of a segment";
      return;
    }
    LeadIn leadIn = LeadIn.at(window.buffer, at);
    if (leadIn == null) {
      throw window.file.error(current, "no segment begins here with 'TDSm'; the file is corrupt");
    }
    if (!leadIn.hasKnownVersion()) {
      throw new Unreadable("version " + leadIn.version() + " is not supported, only TDMS 1 and 2");
    }
    long length = leadIn.length();
    long metadataLength = leadIn.metadataLength();
    if (length < 0 || length > room) {
      String state = length == -1 ? ", which its writer never closed" : "";
      cutOff = "inside the segment at byte " + current + state;
      length = room;
      openEnded = true;
    }
    if (metadataLength < 0 || metadataLength > length) {
      if (cutOff != null) {
        return;
      }
      throw new Unreadable("the metadata are longer than the segment; it is corrupt");
    }
    if (leadIn.hasMetadata() && !readMetadata(leadIn, metadataLength)) {
      replayFromStart();
      return;
    }
    next = current + LeadIn.BYTES + length;
    if (length > metadataLength) {
      emit(leadIn, current + LeadIn.BYTES + metadataLength, length - metadataLength, sink);
    }
  }

  private boolean readMetadata(LeadIn leadIn, long length) throws IOException, Unreadable {
    if (leadIn.hasNewList()) {
      listStart = current;
    }
    ByteBuffer in;
    if (length <= ReadWindow.BYTES) {
      int from = window.load(current + LeadIn.BYTES, (int) length, ReadWindow.BYTES);
      int to = from + (int) length;
      byte[] bytes = window.buffer.array();
      // Many writers repeat the same metadata in every segment.
      if (leadIn.flags() == lastMetadataFlags
          && Arrays.equals(bytes, from, to, lastMetadata, 0, lastMetadata.length)) {
        return true;
      }
      lastMetadata = Arrays.copyOfRange(bytes, from, to);
      lastMetadataFlags = leadIn.flags();
      in = ByteBuffer.wrap(lastMetadata);
    } else {
      lastMetadataFlags = 0;
      in = window.file.read(current + LeadIn.BYTES, length, "a segment's metadata");
    }
    chunk = null;
    return metadata.update(in.order(leadIn.order()), leadIn.hasNewList(), keepProperties);
  }

  /** Learns the indexes that a walk from the middle has missed, and stops before this segment. */
  private void replayFromStart() throws IOException {
    Segments replay = new Segments(window, catalogue, 0, false);
    boolean more = true;
    while (more && replay.next < current) {
      more = replay.advance((_, _, _, _, _) -> {});
    }
    metadata = replay.metadata;
    lastMetadataFlags = 0;
    cutOff = null;
  }

  private void emit(LeadIn leadIn, long position, long length, ChunkLayout.Sink sink)
      throws IOException, Unreadable {
    if (chunk == null || leadIn.flags() != chunkFlags) {
      chunk = metadata.chunk(leadIn.isInterleaved(), leadIn.order());
      chunkFlags = leadIn.flags();
    }
    if (chunk.bytes() == 0) {
      if (cutOff != null) {
        return;
      }
      throw new Unreadable(length + " bytes of data belong to no channel; it is corrupt");
    }
    long rest = length % chunk.bytes();
    if (length > rest) {
      chunk.emitWhole(position, length / chunk.bytes(), sink);
    }
    if (rest > 0) {
      emitRest(chunk, position + length - rest, rest, sink);
    }
  }

  private void emitRest(ChunkLayout layout, long position, long length, ChunkLayout.Sink sink)
      throws IOException, Unreadable {
    if (cutOff == null && layout.shrinksTo(length)) {
      if (firstSharedOut < 0 && !layout.isRowByRow()) {
        firstSharedOut = current;
      }
      layout.emitShrunk(position, length, sink);
    } else if (next == window.file.size()) {
      if (cutOff == null) {
        cutOff = "inside the last chunk of the segment at byte " + current;
      }
      layout.emitCut(position, length, sink);
    } else {
      throw new Unreadable(
          "the data end "
              + length
              + " bytes into a chunk of "
              + layout.bytes()
              + "; it is corrupt");
    }
  }
}

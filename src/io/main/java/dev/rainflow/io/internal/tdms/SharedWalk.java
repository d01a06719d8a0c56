package dev.rainflow.io.internal.tdms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Decoders that share one walk through the segments. Channels need not be stored in step, so those
 * that get too far ahead leave with a walk of their own, and no backlog grows with the file.
 */
final class SharedWalk implements ChunkLayout.Sink {
  static final int MAX_BACKLOG = 256;

  private final ReadWindow window;
  private final Segments segments;
  private final Map<TdmsObject, List<FieldDecoder>> members = new LinkedHashMap<>();

  /** In file order, so that interleaved channels share each read. */
  private final PriorityQueue<FieldDecoder> waiting = new PriorityQueue<>();

  private int unfilled;
  private boolean overflows;

  SharedWalk(ReadWindow window, Segments segments) {
    this.window = window;
    this.segments = segments;
  }

  void add(FieldDecoder decoder) {
    members.computeIfAbsent(decoder.node, _ -> new ArrayList<>()).add(decoder);
  }

  /** Gives every decoder what it wants, and adds any walk that splits off to the list. */
  void fill(List<SharedWalk> walks) throws IOException {
    for (List<FieldDecoder> decoders : members.values()) {
      for (FieldDecoder decoder : decoders) {
        if (decoder.wantsMore()) {
          unfilled++;
          serve(decoder);
        }
      }
    }
    serveWaiting();
    while (unfilled > 0) {
      if (overflows) {
        split(walks);
      }
      if (!segments.advance(this)) {
        throw window.file.error(segments.position(), "the file changed while it was read");
      }
      serveWaiting();
    }
  }

  @Override
  public void take(ChunkLayout.Lane lane, long position, long count, long repeats, long period) {
    List<FieldDecoder> decoders = members.get(lane.node());
    if (decoders == null) {
      return;
    }
    for (FieldDecoder decoder : decoders) {
      if (decoder.slot == lane.slot()) {
        decoder.add(lane, position, count, repeats, period);
        if (decoder.backlog() == 1 && decoder.wantsMore()) {
          serve(decoder);
        }
        overflows |= decoder.backlog() >= MAX_BACKLOG;
      }
    }
  }

  private void serve(FieldDecoder decoder) {
    decoder.consume(window);
    if (!decoder.wantsMore()) {
      unfilled--;
    } else if (decoder.backlog() > 0) {
      waiting.add(decoder);
    }
  }

  private void serveWaiting() throws IOException {
    for (FieldDecoder decoder = waiting.poll(); decoder != null; decoder = waiting.poll()) {
      decoder.seek(window);
      serve(decoder);
    }
  }

  private void split(List<SharedWalk> walks) {
    SharedWalk ahead = new SharedWalk(window, segments.fork());
    for (List<FieldDecoder> decoders : members.values()) {
      for (int i = decoders.size() - 1; i >= 0; i--) {
        if (decoders.get(i).backlog() >= MAX_BACKLOG / 2) {
          ahead.add(decoders.remove(i));
        }
      }
    }
    overflows = false;
    if (!ahead.members.isEmpty()) {
      walks.add(ahead);
    }
  }
}

package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.util.List;

/** The first walk, which finds the channels, their lengths and their final properties. */
final class FirstWalk implements ChunkLayout.Sink {
  private final BinaryFile file;
  private final TdmsObjects catalogue = new TdmsObjects();
  private final Segments segments;

  private FirstWalk(BinaryFile file) {
    this.file = file;
    this.segments = new Segments(new ReadWindow(file), catalogue, 0, true);
  }

  static TdmsObjects of(BinaryFile file, Remarks remarks) throws IOException {
    FirstWalk survey = new FirstWalk(file);
    boolean more = true;
    while (more) {
      more = survey.segments.advance(survey);
    }
    survey.report(remarks);
    return survey.catalogue;
  }

  @Override
  public void take(ChunkLayout.Lane lane, long position, long count, long repeats, long period)
      throws IOException {
    TdmsObject node = lane.node();
    if (node.counts.length == 0) {
      node.index = lane.index();
      node.counts = new long[lane.index().fields().size()];
      node.walkFrom = segments.listStart();
      node.firstSegment = segments.position();
      if (lane.field().type() == ValueType.STAMP) {
        node.firstStamp =
            LabviewTime.at(file.read(position, 16, "a time stamp").order(lane.order()), 0);
      }
    }
    List<RawDataIndex.Field> fields = node.index.fields();
    if (fields.size() != lane.index().fields().size()
        || !alike(fields.get(lane.slot()), lane.field())) {
      node.changesKind = true;
      return;
    }
    node.counts[lane.slot()] += count * repeats;
    if (node.firstSegment == segments.position()) {
      node.valuesInFirstSegment = node.counts[0];
    }
  }

  private static boolean alike(RawDataIndex.Field first, RawDataIndex.Field later) {
    return first.id() == later.id()
        && (first.type() == later.type()
            || (first.type().number != null && later.type().number != null));
  }

  private void report(Remarks remarks) throws IOException {
    if (segments.isOpenEnded()) {
      OpenSegment.check(new ReadWindow(file), segments.position(), remarks);
    }
    String cutOff = segments.cutOff();
    if (cutOff != null) {
      long longest = 0;
      for (TdmsObject channel : catalogue.channels()) {
        longest = Math.max(longest, channel.length());
      }
      if (longest == 0) {
        throw file.error(file.size(), "the file is cut off " + cutOff + ", before any sample");
      }
      remarks.truncated(cutOff, "up to " + longest + " samples per channel");
    }
    if (segments.firstSharedOut() >= 0) {
      remarks.note(
          "the segment at byte "
              + segments.firstSharedOut()
              + " has fewer values than it announces; each channel is taken to lack the same share");
    }
  }
}

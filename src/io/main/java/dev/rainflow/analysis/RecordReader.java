package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.io.Block;
import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.TableRecording;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes passes over the files of one record. The first stays open throughout. */
final class RecordReader implements Closeable {
  /** Sees the rows of each signal as they are in the file. */
  interface Watcher {
    void watch(Signal signal, Block block, int column, Steps steps);
  }

  private final List<Input> parts;
  private final ReadOptions options;
  private final ChannelSelection selection;
  private final Progress progress;
  private final Consumer<String> notes;
  private final Recording first;
  private final Set<String> labelsMet = new HashSet<>();

  RecordReader(
      List<Input> parts,
      ReadOptions options,
      ChannelSelection selection,
      Progress progress,
      Consumer<String> notes)
      throws IOException {
    this.parts = parts;
    this.options = options;
    this.selection = selection;
    this.progress = progress;
    this.notes = notes;
    this.first = parts.getFirst().open(options);
  }

  Recording first() {
    return first;
  }

  /** Streams the record through the lanes. The last pass needs no copy of a pipe. */
  void read(List<Lane> lanes, boolean last) throws IOException {
    for (int index = 0; index < parts.size() && anyWantsMore(lanes); index++) {
      Input part = parts.get(index);
      if (!last) {
        part.copyAll();
      }
      if (index == 0 && !part.isCopied()) {
        part.stopCopying();
        readPart(part, first, lanes);
      } else {
        try (Recording recording = part.open(options)) {
          readPart(part, recording, lanes);
        }
      }
    }
    for (Lane lane : lanes) {
      lane.end();
    }
  }

  void tellNotes(Recording recording) {
    for (String note : recording.notes()) {
      notes.accept(recording.name() + ": " + note);
    }
  }

  @Override
  public void close() throws IOException {
    first.close();
  }

  private static boolean anyWantsMore(List<Lane> lanes) {
    for (Lane lane : lanes) {
      if (lane.wantsMore()) {
        return true;
      }
    }
    return false;
  }

  private void readPart(Input part, Recording recording, List<Lane> lanes) throws IOException {
    List<Chosen> all = selection.named(recording.channels());
    Map<String, Channel> byLabel = new HashMap<>();
    for (Chosen chosen : all) {
      byLabel.put(chosen.label(), chosen.channel());
    }
    noteNewcomers(part, all);
    List<Channel> channels = new ArrayList<>();
    Map<Integer, Lane> byNumber = new HashMap<>();
    for (Lane lane : lanes) {
      Channel channel = byLabel.get(lane.signal.name());
      String problem = lane.wantsMore() ? mismatch(lane.signal, channel, all) : null;
      if (problem != null) {
        lane.fail(new ChannelFailure(new Place(part.name(), "concatenated"), problem));
      } else if (channel != null && lane.wantsMore()) {
        channels.add(channel);
        byNumber.put(channel.number(), lane);
      }
    }
    Dispatch dispatch = new Dispatch(part, recording, lanes, byNumber);
    recording.read(channels, dispatch);
    dispatch.endTable();
    tellNotes(recording);
  }

  private void noteNewcomers(Input part, List<Chosen> all) {
    if (parts.size() > 1 && selection.patterns().isEmpty() && selection.columns().isEmpty()) {
      for (Chosen chosen : all) {
        if (labelsMet.add(chosen.label())
            && !part.equals(parts.getFirst())
            && chosen.channel().role() == Channel.Role.DATA) {
          notes.accept(
              part.name()
                  + ": channel "
                  + chosen.label()
                  + " is left out, since the first file lacks it");
        }
      }
    }
  }

  private static @Nullable String mismatch(
      Signal signal, @Nullable Channel channel, List<Chosen> all) {
    Channel known = signal.channel();
    if (channel == null) {
      return ChannelSelection.unknown(signal.name(), all);
    }
    if (channel.role() == Channel.Role.OTHER) {
      return "it holds no numbers in this file";
    }
    if (!channel.unit().equals(known.unit())) {
      return "its unit is '"
          + channel.unit()
          + "' here, and '"
          + known.unit()
          + "' in the first file";
    }
    return channel.hasTime() == known.hasTime()
        ? null
        : "it has a time axis in only some of the files; give --rate or --time none";
  }

  /** Hands each channel of a block to its lane. */
  private final class Dispatch implements Block.Consumer {
    private final Input part;
    private final Recording recording;
    private final List<Lane> lanes;
    private final Map<Integer, Lane> byNumber;
    private final List<Lane> inBlock = new ArrayList<>();
    private @Nullable Steps steps;

    Dispatch(Input part, Recording recording, List<Lane> lanes, Map<Integer, Lane> byNumber) {
      this.part = part;
      this.recording = recording;
      this.lanes = lanes;
      this.byNumber = byNumber;
    }

    @Override
    public boolean accept(Block block) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("reading " + part.name() + " was interrupted");
      }
      if (steps == null || block.position() == 0) {
        endTable();
        steps = new Steps(block);
        for (Channel channel : block.channels()) {
          inBlock.add(Objects.requireNonNull(byNumber.get(channel.number())));
        }
      }
      Steps current = steps;
      current.advance();
      for (int column = 0; column < inBlock.size(); column++) {
        Lane lane = inBlock.get(column);
        try {
          if (lane.wantsMore()) {
            lane.intake.accept(block, column, current, part.name());
            if (part.watcher != null) {
              part.watcher.watch(lane.signal, block, column, current);
            }
          }
        } catch (RuntimeException e) {
          lane.fail(e);
        }
      }
      Recording file = recording instanceof GaugeRecording gauges ? gauges.file : recording;
      if (progress.isWatched() && file instanceof TableRecording tables) {
        progress.reached(
            part, tables.progress(block instanceof GaugeBlock view ? view.table : block));
      }
      return anyWantsMore(lanes);
    }

    void endTable() {
      inBlock.clear();
      if (steps != null && steps.rowsWithoutTime() > 0) {
        notes.accept(
            part.name()
                + ": no time is given in "
                + Words.count(steps.rowsWithoutTime(), "row")
                + "; the samples there are counted all the same");
      }
    }
  }
}

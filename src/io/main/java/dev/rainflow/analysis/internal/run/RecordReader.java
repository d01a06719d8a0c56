package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.derive.DerivationMemory;
import dev.rainflow.analysis.internal.source.ChannelSelection;
import dev.rainflow.analysis.internal.source.Input;
import dev.rainflow.analysis.internal.source.SelectedChannel;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Note;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.message.Remark;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Makes passes over the files of one record. The first stays open throughout. */
final class RecordReader implements Closeable {
  private final List<Input> parts;
  private final ReadOptions options;
  private final ChannelSelection selection;
  private final Progress progress;
  private final OpenFile first;
  private final InputTracks tracks;
  private final Set<String> namesMet = new HashSet<>();

  RecordReader(
      List<Input> parts,
      ReadOptions options,
      ChannelSelection selection,
      Progress progress,
      Analysis.Listener<?> listener)
      throws IOException {
    this.parts = parts;
    this.options = options;
    this.selection = selection;
    this.progress = progress;
    tracks = new InputTracks(this, listener);
    first = OpenFile.of(parts.getFirst(), options, selection);
    first.channels().all().forEach(channel -> namesMet.add(channel.name()));
  }

  /** Returns the file's name; for several, the first and the last. */
  String label() {
    return Input.label(parts, " + ");
  }

  OpenFile first() {
    return first;
  }

  int files() {
    return parts.size();
  }

  Progress progress() {
    return progress;
  }

  RecordHeader header() {
    List<Note> assumptions = new ArrayList<>(first.recording().remarks().assumed());
    assumptions.addAll(first.channels().assumptions());
    return new RecordHeader(
        label(), first.recording().format(), first.channels().all(), List.copyOf(assumptions));
  }

  /** Streams the record through the passes. The last reading needs no copy of a pipe. */
  void read(List<ChannelPass> passes, boolean last, Consumer<Note> notes) throws IOException {
    read(passes, last, notes, () -> {});
  }

  void read(List<ChannelPass> passes, boolean last, Consumer<Note> notes, Runnable afterEachFile)
      throws IOException {
    DerivationMemory memory = tracks.readFor(passes, notes);
    for (int index = 0;
        index < parts.size() && passes.stream().anyMatch(ChannelPass::isAlive);
        index++) {
      if (!last) {
        parts.get(index).copyAll();
      }
      OpenFile file = open(index, notes);
      try (Closeable _ = () -> release(file)) {
        file.read(passes, RowSpan.ALL, memory, progress).forEach(notes);
        file.recording().remarks().noted().forEach(notes);
      }
      memory.nextFile();
      afterEachFile.run();
    }
    passes.forEach(ChannelPass::end);
  }

  /** Returns a file that is ready to be read, and that must be {@linkplain #release released}. */
  OpenFile open(int index, Consumer<Note> notes) throws IOException {
    Input part = parts.get(index);
    if (index == 0 && !part.isCopied()) {
      part.stopCopying();
      return first;
    }
    OpenFile file = OpenFile.of(part, options, selection);
    for (SelectedChannel each :
        selection.takesDefaults() ? file.channels().all() : List.<SelectedChannel>of()) {
      if (namesMet.add(each.name())
          && each.channel().role() == Channel.Role.DATA
          && first.channels().all().stream().noneMatch(each::isRespelt)) {
        notes.accept(
            Remark.on(
                    part.name(),
                    Note.Kind.LEFT_OUT,
                    "it is left out, since the first file lacks it")
                .inChannel(each.label()));
      }
    }
    return file;
  }

  @SuppressWarnings("ReferenceEquality") // Only this very one stays open.
  void release(OpenFile file) throws IOException {
    if (file != first) {
      file.close();
    }
  }

  @Override
  public void close() throws IOException {
    try (tracks) {
      first.close();
    }
  }
}

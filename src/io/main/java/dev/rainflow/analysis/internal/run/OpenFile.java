package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.internal.derive.DerivationMemory;
import dev.rainflow.analysis.internal.source.ChannelSelection;
import dev.rainflow.analysis.internal.source.FileChannels;
import dev.rainflow.analysis.internal.source.Input;
import dev.rainflow.io.Note;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.TableRecording;
import dev.rainflow.io.internal.column.RowSpan;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** One open file of a record, with its derived channels. */
record OpenFile(Input input, TableRecording recording, FileChannels channels) implements Closeable {
  static OpenFile of(Input input, ReadOptions options, ChannelSelection selection)
      throws IOException {
    TableRecording recording = input.open(options);
    try {
      return new OpenFile(input, recording, FileChannels.of(recording, selection));
    } catch (RecordingException | RuntimeException e) {
      try (recording) {
        throw e;
      }
    }
  }

  /** Streams rows through the passes, and returns the notes on their times. */
  List<Note> read(
      List<ChannelPass> passes, RowSpan span, DerivationMemory memory, Progress progress)
      throws IOException {
    FilePass pass = new FilePass(channels, passes, memory);
    recording.read(
        pass.stored(),
        span,
        block -> {
          boolean wanted = pass.accept(block);
          if (progress.isWatched() && span.equals(RowSpan.ALL)) {
            progress.reached(input, recording.progress(block));
          }
          return wanted;
        });
    return pass.end();
  }

  @Override
  public void close() throws IOException {
    recording.close();
  }
}

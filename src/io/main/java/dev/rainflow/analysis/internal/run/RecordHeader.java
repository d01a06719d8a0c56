package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.source.SelectedChannel;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Remark;
import java.util.List;

/** What a record's first file says of itself. */
public record RecordHeader(
    String file, String format, List<SelectedChannel> all, List<Note> assumptionNotes)
    implements Analysis.Header {
  @Override
  public List<Channel> channels() {
    return all.stream().map(SelectedChannel::channel).toList();
  }

  @Override
  public List<String> names() {
    return all.stream().map(SelectedChannel::label).toList();
  }

  @Override
  public List<String> assumptions() {
    return assumptionNotes.stream().map(note -> Remark.of(note).text().forJava()).toList();
  }
}

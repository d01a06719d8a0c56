package dev.rainflow.analysis.internal.stress;

import dev.rainflow.analysis.internal.run.ChannelState;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Message;
import java.util.function.Consumer;

/**
 * What decides a channel's stresses, and where to say what had to be assumed.
 *
 * @param unit after scaling
 * @param notes takes those on the channel
 * @param recordNotes takes those that hold for all channels
 */
public record ScaledChannel(
    String unit,
    String fileUnit,
    double scale,
    Consumer<Message> notes,
    Consumer<Message> recordNotes) {
  public static ScaledChannel of(ChannelState channel) {
    String fileUnit = channel.selected().channel().unit();
    return new ScaledChannel(
        channel.steps().unit(fileUnit),
        fileUnit,
        channel.steps().scale(),
        text -> channel.note(Note.Kind.ASSUMPTION, text),
        text -> channel.noteOnRecord(Note.Kind.ASSUMPTION, text));
  }

  /** Takes the parts of a {@linkplain Message#of message}. */
  public void note(Object... text) {
    notes.accept(Message.of(text));
  }
}

package dev.rainflow.io.internal.spi;

import dev.rainflow.io.Note;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.message.Remark;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader tells the user about one file. A remark made twice is kept once. */
public final class Remarks {
  private static final int MAX_KEPT = 100;

  private final String file;
  private final boolean allowTruncated;
  private final Set<Message> assumptions = new LinkedHashSet<>();
  private final Set<Message> notes = new LinkedHashSet<>();

  public Remarks(String file, ReadOptions options) {
    this.file = file;
    this.allowTruncated = options.allowTruncated();
  }

  /** Records a safe guess about the layout, which only {@code info} shows. */
  public synchronized void assume(Object... sentence) {
    add(assumptions, Message.of(sentence));
  }

  /** Records what every command must tell, such as data that were left out. */
  public synchronized void note(Object... sentence) {
    add(notes, Message.of(sentence));
  }

  /** Takes over what was said during a trial. */
  public synchronized void addAll(Remarks trial) {
    assumptions.addAll(trial.assumptions);
    notes.addAll(trial.notes);
  }

  /** Takes over what was said of one of several files that are read as one. */
  public void addAllOfPart(Remarks part) {
    part.assumed().forEach(said -> assume("in " + part.file + ", ", Remark.of(said).text()));
    part.noted().forEach(said -> note("in " + part.file + ", ", Remark.of(said).text()));
  }

  /**
   * Fails because the file was cut off, or makes a note if the user allowed that.
   *
   * @param where such as "at byte 4096, inside row 17"
   * @param readable such as "16 of 600 rows"
   */
  public void truncated(Object where, String readable) throws RecordingException {
    if (!allowTruncated) {
      throw new ReadFailure(
          file,
          "the file is cut off ",
          where,
          "; " + readable + " can be read, and ",
          Message.option("--allow-truncated"),
          " counts that much");
    }
    note("the file is cut off ", where, "; only " + readable + " were read");
  }

  public synchronized List<String> assumptions() {
    return assumptions.stream().map(Message::forJava).toList();
  }

  public synchronized List<String> notes() {
    return notes.stream().map(Message::forJava).toList();
  }

  /** Returns the assumptions as values. */
  public synchronized List<Note> assumed() {
    return asNotes(assumptions, Note.Kind.ASSUMPTION);
  }

  /** Returns the notes as values. */
  public synchronized List<Note> noted() {
    return asNotes(notes, Note.Kind.OTHER);
  }

  private List<Note> asNotes(Set<Message> remarks, Note.Kind kind) {
    return remarks.stream().<Note>map(text -> Remark.on(file, kind, text)).toList();
  }

  private static void add(Set<Message> remarks, Message sentence) {
    if (remarks.size() < MAX_KEPT || remarks.contains(sentence)) {
      remarks.add(sentence);
    } else {
      remarks.add(Message.of("there are more remarks than the " + MAX_KEPT + " shown"));
    }
  }
}

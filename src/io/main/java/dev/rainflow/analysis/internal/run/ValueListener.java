package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Remark;

/** A listener that takes notes and failures as values alone, which is how a run tells them. */
public interface ValueListener<R> extends Analysis.Listener<R> {
  @Override
  void noted(Note note);

  @Override
  void failed(RecordingException failure);

  @Override
  default void note(String message) {
    noted(Remark.on("", Note.Kind.OTHER, message));
  }

  @Override
  default void failure(String message) {
    throw new UnsupportedOperationException("failures come as values: " + message);
  }
}

package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Signal;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what a thread has to tell until its turn comes. */
final class QueuedEvents<R> implements ValueListener<R> {
  private record Event<R>(@Nullable Object identity, Consumer<Analysis.Listener<R>> tell) {}

  private final List<Event<R>> events = new ArrayList<>();

  @Override
  public void opened(Analysis.Header header) {
    events.add(new Event<>(null, listener -> listener.opened(header)));
  }

  @Override
  public void result(Signal signal, R result) {
    events.add(new Event<>(null, listener -> listener.result(signal, result)));
  }

  @Override
  public void noted(Note note) {
    events.add(new Event<>(note, listener -> listener.noted(note)));
  }

  @Override
  public void failed(RecordingException failure) {
    events.add(new Event<>(Message.from(failure), listener -> listener.failed(failure)));
  }

  /** Tells all of it, but for the notes and failures that have been told already. */
  void replay(Analysis.Listener<R> listener, Set<Object> told) {
    for (Event<R> event : events) {
      if (event.identity == null || told.add(event.identity)) {
        event.tell.accept(listener);
      }
    }
  }
}

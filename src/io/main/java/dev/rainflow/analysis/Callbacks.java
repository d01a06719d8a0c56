package dev.rainflow.analysis;

/** Lets what a listener throws end the run, even from inside a step that may fail its channel. */
final class Callbacks {
  private Callbacks() {}

  /** Is of no type that {@link Lane#failsChannel} takes. */
  static final class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException original;

    private Thrown(RuntimeException original) {
      super(original);
      this.original = original;
    }

    RuntimeException original() {
      return original;
    }
  }

  static Analysis.ProgressListener guarded(Analysis.ProgressListener listener) {
    return (bytes, total) -> call(() -> listener.progress(bytes, total));
  }

  /** Only a note can be told from inside such a step. */
  static <R> Analysis.Listener<R> guarded(Analysis.Listener<R> listener) {
    return new Analysis.Listener<>() {
      @Override
      public void opened(Analysis.Header header) {
        listener.opened(header);
      }

      @Override
      public void result(Signal signal, R result) {
        listener.result(signal, result);
      }

      @Override
      public void note(String message) {
        call(() -> listener.note(message));
      }

      @Override
      public void failure(String message) {
        listener.failure(message);
      }
    };
  }

  private static void call(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      throw new Thrown(e);
    }
  }
}

package dev.rainflow.internal.ffi;

import java.lang.foreign.Arena;
import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Owns a context's memory. It lets in one call at a time, so nothing in use is ever freed. */
public final class ExclusiveArena {
  private static final int IDLE = 0;
  private static final int BUSY = 1;
  private static final int CLOSED = 2;

  private final AtomicInteger state = new AtomicInteger(IDLE);
  private final @Nullable Thread owner;
  private final Arena arena;
  private final @Nullable LeakWatch watch;

  @SuppressWarnings("MustBeClosedChecker") // free() does.
  public ExclusiveArena(boolean confined) {
    owner = confined ? Thread.currentThread() : null;
    arena = confined ? Arena.ofConfined() : Arena.ofShared();
    watch = confined ? null : LeakWatch.start(this, arena);
  }

  public Arena arena() {
    return arena;
  }

  public void enter() {
    requireOwner();
    int found = state.compareAndExchange(IDLE, BUSY);
    if (found != IDLE) {
      throw new IllegalStateException(
          found == CLOSED
              ? "the context is closed"
              : "the context is in use, by another thread or by the call that called this sink");
    }
  }

  /** The fence keeps the watch from taking the context for dropped during its last call. */
  @SuppressWarnings("ReachabilityFenceUsage") // Callers leave in a finally block.
  public void leave() {
    state.setRelease(IDLE);
    Reference.reachabilityFence(this);
  }

  /** Bars all further calls. Returns true to the one caller who must then {@link #free}. */
  public boolean shut() {
    if (state.get() == CLOSED) {
      return false;
    }
    requireOwner();
    int found = state.compareAndExchange(IDLE, CLOSED);
    if (found == BUSY) {
      throw new IllegalStateException(
          "the context is in use, by another thread or by the call that called this sink, and"
              + " stays open; close it once that call has returned");
    }
    return found == IDLE;
  }

  public void free() {
    try (arena) {
      if (watch != null) {
        watch.stop();
      }
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private void requireOwner() {
    if (owner != null && !owner.equals(Thread.currentThread())) {
      throw new WrongThreadException("the context is confined to the thread that opened it");
    }
  }
}

package dev.rainflow.internal.ffi;

import java.lang.foreign.Arena;
import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Closes the shared arena of a context that was dropped unclosed. Whoever opens a context does the
 * work: the thread of a Cleaner would pin the class loader for as long as a static held a context.
 */
final class LeakWatch extends PhantomReference<Object> {
  /** Enough to outpace any leak, and few enough that no one opening pays for it all. */
  private static final int MOST_CLOSED_AT_ONCE = 8;

  private static final ReferenceQueue<Object> DROPPED = new ReferenceQueue<>();
  private static final Set<LeakWatch> WATCHING = ConcurrentHashMap.newKeySet();

  private final Arena arena;

  private LeakWatch(Object holder, Arena arena) {
    super(holder, DROPPED);
    this.arena = arena;
  }

  static LeakWatch start(Object holder, Arena arena) {
    for (int i = 0; i < MOST_CLOSED_AT_ONCE && DROPPED.poll() instanceof LeakWatch dropped; i++) {
      if (WATCHING.remove(dropped)) {
        dropped.arena.close();
      }
    }
    LeakWatch watch = new LeakWatch(holder, arena);
    WATCHING.add(watch);
    return watch;
  }

  void stop() {
    WATCHING.remove(this);
    clear();
  }
}

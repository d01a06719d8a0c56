package dev.rainflow.cli.launch;

import java.time.Duration;

/**
 * Keeps the heap near what is in use. The serial collector lets old garbage pile up to the heap's
 * limit, and a low limit would refuse the files that do need memory. Flags only slow the growth,
 * and with the parallel collector or G1 the process is larger still.
 */
public final class HeapWatch {
  private static final long ALWAYS_ALLOWED = 96 << 20;
  private static final Duration PERIOD = Duration.ofMillis(250);

  private HeapWatch() {}

  /** Runs until its thread is interrupted. */
  public static void run() {
    long allowed = ALWAYS_ALLOWED;
    try {
      while (true) {
        Thread.sleep(PERIOD);
        if (used() > allowed) {
          System.gc();
          allowed = Math.max(ALWAYS_ALLOWED, 2 * used());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}

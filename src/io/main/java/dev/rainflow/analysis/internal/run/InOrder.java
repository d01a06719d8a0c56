package dev.rainflow.analysis.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs jobs on several threads, and hands their results to the caller in order. */
final class InOrder {
  /** Per thread. It bounds the results that wait behind a slow job. */
  private static final int AHEAD = 4;

  private InOrder() {}

  static <I, T> void run(int threads, List<I> inputs, Function<I, T> job, Consumer<T> results) {
    Iterator<I> rest = inputs.iterator();
    InOrder.<T>run(threads, () -> rest.hasNext() ? jobOn(rest.next(), job) : null, results);
  }

  /** Takes the jobs one by one, on the caller's thread, until there is none. */
  static <T> void run(int threads, Supplier<@Nullable Supplier<T>> jobs, Consumer<T> results) {
    Deque<Future<T>> pending = new ArrayDeque<>();
    try (ExecutorService pool =
        Executors.newFixedThreadPool(
            threads, Thread.ofPlatform().name("rainflow-", 1).daemon().factory())) {
      try {
        for (Supplier<T> job; (job = jobs.get()) != null; ) {
          pending.add(pool.submit(job::get));
          if (pending.size() >= (long) AHEAD * threads) {
            results.accept(await(pending.remove()));
          }
        }
        while (!pending.isEmpty()) {
          results.accept(await(pending.remove()));
        }
      } finally {
        pool.shutdownNow();
      }
    }
  }

  private static <I, T> Supplier<T> jobOn(I input, Function<I, T> job) {
    return () -> job.apply(input);
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the analysis was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}

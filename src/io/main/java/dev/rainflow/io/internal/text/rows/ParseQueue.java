package dev.rainflow.io.internal.text.rows;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Parses chunks side by side, and returns them in order. The thread that takes them is one of those
 * that parse: it does so whenever it would otherwise wait.
 */
final class ParseQueue implements AutoCloseable {
  /** More cannot be fed by one reader, and would only take memory. */
  private static final int MAX_THREADS = 8;

  private final int workers;
  private final Deque<FutureTask<TextChunk>> tasks = new ArrayDeque<>();
  private @Nullable ExecutorService pool;

  ParseQueue(int threads) {
    workers = Math.min(threads, MAX_THREADS) - 1;
  }

  /** Returns how many chunks keep all threads busy. */
  int depth() {
    return workers == 0 ? 1 : workers + 5;
  }

  int size() {
    return tasks.size();
  }

  void add(Callable<TextChunk> parse) {
    FutureTask<TextChunk> task = new FutureTask<>(parse);
    if (pool == null && !tasks.isEmpty()) {
      pool =
          Executors.newFixedThreadPool(
              workers, Thread.ofPlatform().daemon().name("rainflow-text-", 1).factory());
    }
    if (pool != null) {
      pool.execute(task);
    }
    tasks.add(task);
  }

  TextChunk take() throws InterruptedIOException {
    FutureTask<TextChunk> first = tasks.getFirst();
    for (FutureTask<TextChunk> task : tasks) {
      if (first.isDone()) {
        break;
      }
      task.run(); // This does nothing if another thread has begun it.
    }
    try {
      return tasks.remove().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while text was parsed");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Waits until no thread works on a chunk, so that their memory can be freed. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
      pool.close();
    }
  }
}

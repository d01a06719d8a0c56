package dev.rainflow.io.internal.text.rows;

import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Cuts text into chunks and hands them out parsed and in order. Long text gets worker threads. */
public final class ChunkReader implements Closeable {
  public static final int CHUNK_BYTES = 1 << 20;

  /** More cannot be fed by one reader, and would only take memory. */
  private static final int MAX_WORKERS = 8;

  /** Shorter text is done before threads would pay. */
  private static final int CHUNKS_BEFORE_WORKERS = 2;

  private final TextStream stream;
  private final RowPlan plan;
  private final int chunkBytes;
  private final int workers;
  private final Deque<Future<TextChunk>> parsing = new ArrayDeque<>();
  private final Deque<TextChunk> spare = new ArrayDeque<>();
  private @Nullable ExecutorService pool;
  private byte[] carried = new byte[0];
  private long chunksRead;
  private boolean ended;
  private boolean lineTooLong;

  ChunkReader(TextStream stream, RowPlan plan, int sizeBound, int threads) {
    this.stream = stream;
    this.plan = plan;
    this.chunkBytes = Math.min(sizeBound, CHUNK_BYTES - 1) + 1;
    this.workers = Math.min(threads, MAX_WORKERS);
  }

  /** Takes back a chunk that is done with, and returns the next. None follows the last. */
  TextChunk next(TextChunk used, int mark) throws IOException {
    spare.push(used);
    if (workers == 1 || chunksRead < CHUNKS_BEFORE_WORKERS) {
      return new ChunkParser(plan, mark).parse(read());
    }
    if (pool == null) {
      pool =
          Executors.newFixedThreadPool(
              workers, Thread.ofPlatform().daemon().name("rainflow-text-", 1).factory());
    }
    while (!ended && parsing.size() < workers + 2) {
      TextChunk chunk = read();
      parsing.add(pool.submit(() -> new ChunkParser(plan, mark).parse(chunk)));
    }
    try {
      return parsing.remove().get();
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

  /** Returns whether the line after the last chunk is too long. */
  boolean endsAtLongLine() {
    return lineTooLong;
  }

  boolean isCutOff() {
    return stream.isCutOff();
  }

  @Override
  public void close() throws IOException {
    if (pool != null) {
      pool.shutdownNow();
      pool.close();
    }
    stream.close();
  }

  private TextChunk read() throws IOException {
    TextChunk chunk = spare.isEmpty() ? new TextChunk() : spare.pop();
    int size = carried.length + chunkBytes;
    if (chunk.bytes.length <= size) {
      chunk.bytes = new byte[size + size / 16 + 1];
    }
    System.arraycopy(carried, 0, chunk.bytes, 0, carried.length);
    int length = stream.fill(chunk.bytes, carried.length, size);
    int end = endOfWholeLines(chunk.bytes, length);
    while (end == 0 && length == size && size < Limits.LINE_BYTES + 3) {
      size = Math.min(2 * size, Limits.LINE_BYTES + 3);
      chunk.bytes = Arrays.copyOf(chunk.bytes, size + 1);
      length = stream.fill(chunk.bytes, length, size);
      end = endOfWholeLines(chunk.bytes, length);
    }
    lineTooLong = end == 0 && length == size;
    ended = length < size || lineTooLong;
    chunk.isLast = ended;
    chunk.length = length < size && !stream.isCutOff() ? length : end;
    carried = Arrays.copyOfRange(chunk.bytes, chunk.length, ended ? chunk.length : length);
    chunk.bytes[chunk.length] = '\n';
    chunksRead++;
    return chunk;
  }

  /** A carriage return ends a line only once it is clear that no line feed belongs to it. */
  private static int endOfWholeLines(byte[] bytes, int length) {
    for (int at = length - 1; at >= 0; at--) {
      if (bytes[at] == '\n' || (bytes[at] == '\r' && at + 2 < length)) {
        return Line.afterEnd(bytes, at, length);
      }
    }
    return 0;
  }
}

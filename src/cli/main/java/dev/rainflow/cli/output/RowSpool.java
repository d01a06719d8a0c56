package dev.rainflow.cli.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Prints rows channel by channel, although one pass makes them for all channels at once. The first
 * channel's rows are printed as they come. The others wait as numbers, in a temporary file once
 * they outgrow a small buffer.
 */
public final class RowSpool implements AutoCloseable {
  /** A page ends with the place of its channel's next one. */
  private static final int PAGE_BYTES = 1 << 15;

  private static final int LINK_AT = PAGE_BYTES - Long.BYTES;

  private final Deque<ChannelRows> channels = new ArrayDeque<>();
  private @Nullable FileChannel file;
  private long reserved;

  /** The rows of one channel. */
  public final class ChannelRows {
    private final String name;
    private final Consumer<double[]> printer;
    private final boolean waits = !channels.isEmpty();
    private double[] row = {};
    private ByteBuffer page = ByteBuffer.allocate(0);
    private long firstPage = -1;
    private long nextPage = -1;

    private ChannelRows(String name, Consumer<double[]> printer) {
      this.name = name;
      this.printer = printer;
    }

    /** Takes the numbers of a row, of which each has equally many. */
    public void add(double... numbers) {
      if (!waits) {
        printer.accept(numbers);
        return;
      }
      if (row.length == 0) {
        row = new double[numbers.length];
        page = ByteBuffer.allocate(PAGE_BYTES);
      } else if (page.position() == fullPage()) {
        savePage();
      }
      for (double number : numbers) {
        page.putDouble(number);
      }
    }

    private int fullPage() {
      return LINK_AT - LINK_AT % (row.length * Double.BYTES);
    }

    private void savePage() {
      long place = nextPage < 0 ? reserve() : nextPage;
      firstPage = firstPage < 0 ? place : firstPage;
      nextPage = reserve();
      page.clear().putLong(LINK_AT, nextPage);
      try {
        while (page.hasRemaining()) {
          file().write(page, place + page.position());
        }
      } catch (IOException e) {
        throw cannotKeep(e);
      }
      page.clear();
    }

    private void print() {
      for (long place = firstPage; place != nextPage; ) {
        ByteBuffer saved = loadPage(place);
        place = saved.getLong(LINK_AT);
        print(saved.flip().limit(fullPage()));
      }
      print(page.flip());
    }

    private void print(ByteBuffer rows) {
      while (rows.hasRemaining()) {
        for (int i = 0; i < row.length; i++) {
          row[i] = rows.getDouble();
        }
        printer.accept(row);
      }
    }
  }

  /** Starts on the channel whose rows follow those of all that are open. */
  public ChannelRows open(String channel, Consumer<double[]> printer) {
    reserved = channels.isEmpty() ? 0 : reserved;
    channels.add(new ChannelRows(channel, printer));
    return channels.getLast();
  }

  /** Prints what waits of a channel that has ended or failed, if it is its turn. */
  public void end(String channel) {
    if (!channels.isEmpty() && channels.element().name.equals(channel)) {
      channels.remove().print();
    }
  }

  /** Drops the rows that wait, since their record has broken off. */
  public void discard() {
    channels.clear();
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private long reserve() {
    reserved += PAGE_BYTES;
    return reserved - PAGE_BYTES;
  }

  private ByteBuffer loadPage(long place) {
    ByteBuffer page = ByteBuffer.allocate(PAGE_BYTES);
    try {
      while (page.hasRemaining()) {
        if (file().read(page, place + page.position()) < 0) {
          throw new IOException("their file has been cut off");
        }
      }
    } catch (IOException e) {
      throw cannotKeep(e);
    }
    return page;
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("rainflow-", ".rows"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  private static OutputFailure cannotKeep(IOException cause) {
    return new OutputFailure(
        "the rows of later channels cannot wait in the temporary folder ("
            + cause.getMessage()
            + "); choose one channel at a time",
        cause);
  }
}

package dev.rainflow.io.internal;

import dev.rainflow.io.Block;
import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.column.ColumnBlock;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Presents the tables of any format as numbered channels with times. */
public final class TableRecording implements Recording {
  private final Source source;
  private final String format;
  private final Contents contents;
  private final Remarks remarks;
  private final List<TableLayout> layouts = new ArrayList<>();
  private final List<TableChannel> channels = new ArrayList<>();
  private boolean closed;

  TableRecording(
      Source source, String format, Contents contents, ReadOptions options, Remarks remarks)
      throws IOException {
    this.source = source;
    this.format = format;
    this.contents = contents;
    this.remarks = remarks;
    boolean timeFound = false;
    for (Table table : contents.tables()) {
      if (table.columns().size() > Limits.CHANNELS - channels.size()) {
        throw source.error("it has more than " + Limits.CHANNELS + " channels, which is the limit");
      }
      ColumnRoles roles = new ColumnRoles(table, channels.size() + 1, options, remarks);
      for (TableLayout layout : TableLayout.byAxis(source.name(), roles, options, remarks)) {
        channels.addAll(layout.channels(layouts.size()));
        layouts.add(layout);
      }
      timeFound |= roles.hasRequestedTime();
    }
    if (options.time().isPresent() && !timeFound) {
      throw source.error(
          "no numeric column is named '" + options.time().get() + "' for ",
          Message.option("--time"),
          Message.option("; info lists them", ""));
    }
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  @Override
  public List<String> assumptions() {
    return remarks.assumptions();
  }

  @Override
  public List<String> notes() {
    return remarks.notes();
  }

  @Override
  public void read(List<Channel> chosen, Block.Consumer consumer) throws IOException {
    read(
        chosen,
        RowSpan.ALL,
        block -> {
          ((TableBlock) block).widen();
          return consumer.accept(block);
        });
  }

  /** Reads all rows, or a span of channels that {@linkplain #readsSpans allow it}. */
  public void read(List<Channel> chosen, RowSpan span, ColumnBlock.Reader consumer)
      throws IOException {
    if (closed) {
      throw new IllegalStateException(name() + " is closed");
    }
    Map<Integer, List<TableChannel>> byTable = new TreeMap<>();
    for (Channel channel : chosen) {
      TableChannel own = own(channel);
      byTable.computeIfAbsent(own.table(), _ -> new ArrayList<>()).add(own);
    }
    for (Map.Entry<Integer, List<TableChannel>> entry : byTable.entrySet()) {
      try (TableBlock block = new TableBlock(layouts.get(entry.getKey()), entry.getValue(), span)) {
        while (block.advance()) {
          if (!consumer.take(block)) {
            return;
          }
        }
      }
    }
  }

  /** Returns whether the channels lie in one table, of which threads may read spans at once. */
  public boolean readsSpans(List<Channel> chosen) {
    int table = own(chosen.getFirst()).table();
    return layouts.get(table).table().readsSpans()
        && chosen.stream().allMatch(channel -> own(channel).table() == table);
  }

  public Remarks remarks() {
    return remarks;
  }

  /** Returns the share of the file that has been read up to a block, from 0 to 1. */
  public double progress(Block block) throws IOException {
    TableChannel channel = own(block.channels().getFirst());
    if (channel.rows().isPresent()) {
      double rows = (double) Math.max(1, channel.rows().getAsLong());
      return (channel.table() + (double) block.position() / rows) / layouts.size();
    }
    return Math.min(
        1, source.streamed() / (double) Math.max(1, source.size().orElse(Long.MAX_VALUE)));
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      try (source) {
        contents.resource().close();
      }
    }
  }

  private TableChannel own(Channel channel) {
    int index = channel.number() - 1;
    if (index < 0 || index >= channels.size() || !channels.get(index).equals(channel)) {
      throw new IllegalArgumentException(channel.name() + " is not a channel of " + name());
    }
    if (channel.role() == Channel.Role.OTHER) {
      throw new IllegalArgumentException(channel.name() + " in " + name() + " holds no numbers");
    }
    return channels.get(index);
  }
}

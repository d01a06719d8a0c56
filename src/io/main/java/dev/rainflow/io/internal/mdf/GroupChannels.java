package dev.rainflow.io.internal.mdf;

import dev.rainflow.internal.unit.Unit;
import dev.rainflow.internal.unit.Unit.Dimension;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.LeftOutChannels;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Names;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the channels of one group, with the members of its structures, and finds their clock. */
final class GroupChannels {
  private static final int MAX_DESCRIPTION = 200;

  /** What the channels of all groups share. */
  record Context(
      Blocks blocks,
      Conversions conversions,
      LeftOutChannels leftOut,
      @Nullable Instant start,
      @Nullable ZoneOffset zone) {}

  final List<Column> columns = new ArrayList<>();
  final Map<Integer, ChannelDecoder> signals = new HashMap<>();
  Clock clock = new Clock.Guess();

  private final Context context;
  private final Blocks blocks;
  private final ChannelGroup group;
  private final long rows;
  private final @Nullable String groupRefusal;

  /** Reads the channels, of which none can be read if the group has a refusal. */
  GroupChannels(Context context, ChannelGroup group, long rows, @Nullable String groupRefusal)
      throws IOException {
    this.context = context;
    this.blocks = context.blocks;
    this.group = group;
    this.rows = rows;
    this.groupRefusal = groupRefusal;
    readChain(group.block().link(1), Validity.ALWAYS, 0);
  }

  private void readChain(long first, Validity outer, int depth) throws IOException {
    for (long position = first; position != 0; ) {
      if (depth > Limits.NESTING) {
        throw blocks.file.error(
            position, "structures are nested more than " + Limits.NESTING + " deep, the limit");
      }
      MdfBlock block = blocks.read(position, "CN", ChannelBlock.FIELD_BYTES);
      String composition = block.link(1) == 0 ? "" : blocks.kind(block.link(1));
      ChannelBlock channel = new ChannelBlock(block, group, composition, outer);
      columns.add(column(block, channel));
      if (channel.hasMembers()) {
        readChain(block.link(1), channel.validity, depth + 1);
      }
      position = block.link(0);
    }
  }

  private Column column(MdfBlock block, ChannelBlock channel) throws IOException {
    String name = blocks.text(block.link(2));
    Conversions.Entry entry = context.conversions.at(block.link(4));
    String ownUnit = blocks.text(block.link(6));
    String unit = Names.unbracket(ownUnit.isEmpty() ? entry.unit() : ownUnit);
    boolean empty = rows == 0 && groupRefusal == null;
    String content = empty ? "no values" : channel.otherContent(entry.conversion());
    if (content != null) {
      return Column.of(name, unit, Column.Kind.OTHER).described(content);
    }
    String refusal = groupRefusal != null ? groupRefusal : channel.refusal(entry.conversion());
    if (refusal != null) {
      return context.leftOut.add(name, unit, refusal);
    }
    ChannelDecoder signal = channel.signal(entry.conversion());
    signals.put(columns.size(), signal);
    Column column = Column.numbers(name, unit).described(comment(block));
    if (!channel.isMaster()) {
      return column;
    }
    return channel.sync > 1 ? otherAxis(column, channel.sync) : timeAxis(column, signal);
  }

  private Column otherAxis(Column column, int sync) {
    clock = clock instanceof Clock.Guess ? new Clock.None() : clock;
    String kind = sync == 2 ? "angle" : sync == 3 ? "distance" : "index";
    return Column.of(column.name(), column.unit(), Column.Kind.COUNTER)
        .described("the group's axis, which is " + kind + " and not time");
  }

  private Column timeAxis(Column column, ChannelDecoder signal) {
    // The standard fixes seconds, so a unit is believed only where it names another time.
    double seconds = Unit.of(column.unit()).sizeAs(Dimension.TIME);
    String unit = seconds == 1 || Double.isNaN(seconds) ? "s" : column.unit();
    if (signal.field() == null
        && unit.equals("s")
        && signal.conversion() instanceof ValueConversion.Linear(double offset, double step)
        && step > 0
        && Double.isFinite(offset + step)) {
      clock = new Clock.Even(offset, step, context.start, context.zone);
    } else {
      clock = new Clock.FromColumn(columns.size());
    }
    return new Column(
        column.name(), unit, column.description(), Column.Kind.TIME, context.start, context.zone);
  }

  /** Returns the start of the comment's first line. */
  private String comment(MdfBlock block) throws IOException {
    String text = blocks.text(block.link(7));
    int lineEnd = text.indexOf('\n');
    int end = Math.min(lineEnd < 0 ? text.length() : lineEnd, MAX_DESCRIPTION);
    return text.substring(0, end).strip();
  }
}

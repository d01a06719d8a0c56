package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.LeftOutChannels;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.spi.Unreadable;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes the channels, and sorts them into tables by group and clock. */
final class TableBuilder {
  private final BinaryFile file;
  private final TdmsObjects catalogue;
  private final Remarks remarks;
  private final LeftOutChannels leftOut = new LeftOutChannels();
  private final Map<String, Integer> nameCounts = new HashMap<>();
  private final List<Table> tables = new ArrayList<>();

  /** The current group's tables, each under all that makes a channel belong to it. */
  private Map<String, TdmsTable> tablesByKey = new HashMap<>();

  private boolean groupHasUntimedTable;

  TableBuilder(BinaryFile file, TdmsObjects catalogue, Remarks remarks) {
    this.file = file;
    this.catalogue = catalogue;
    this.remarks = remarks;
  }

  List<Table> build() throws IOException {
    Map<String, List<TdmsObject>> groups = new LinkedHashMap<>();
    for (TdmsObject channel : catalogue.channels()) {
      groups.computeIfAbsent(channel.path.getFirst(), _ -> new ArrayList<>()).add(channel);
      nameCounts.merge(channel.path.getLast().strip(), 1, Integer::sum);
    }
    if (groups.isEmpty()) {
      throw file.error(file.size(), "the file ends without having named any channel");
    }
    for (List<TdmsObject> group : groups.values()) {
      addGroup(group);
    }
    leftOut.report(remarks);
    return tables;
  }

  private void addGroup(List<TdmsObject> group) {
    tablesByKey = new HashMap<>();
    groupHasUntimedTable = false;
    TdmsTable last = null;
    for (TdmsObject channel : group) {
      TdmsChannelValues signal = null;
      Column column = withoutNumbers(channel);
      if (column == null) {
        try {
          signal = signal(channel);
          column = column(channel);
        } catch (Unreadable e) {
          column = leftOut.add(name(channel), unit(channel), e.reason);
        }
      }
      if (signal != null) {
        last = tableFor(channel);
      } else if (last == null) {
        last = newTable(new Clock.None());
      }
      last.add(column, signal);
      if (signal != null && signal.hasTable()) {
        remarks.note(
            "channel '"
                + name(channel)
                + "' is scaled by a table, from its pre-scaled to its scaled values; some files mean the reverse, so check the channel's range");
      }
      if (signal != null && channel.changedProperty != null) {
        remarks.note(
            "the property "
                + channel.changedProperty
                + " of channel '"
                + name(channel)
                + "' changes within the file; as TDMS defines, the last value holds for all samples");
      }
    }
  }

  private @Nullable Column withoutNumbers(TdmsObject channel) {
    Column column = Column.of(name(channel), unit(channel), Column.Kind.OTHER);
    if (channel.changesKind) {
      return leftOut.add(column.name(), column.unit(), "the kind of data changes within the file");
    }
    if (channel.length() == 0) {
      return column.described("no values");
    }
    return type(channel) == ValueType.TEXT ? column.described("text") : null;
  }

  private TdmsChannelValues signal(TdmsObject channel) throws Unreadable {
    if (isStamps(channel)) {
      return new TdmsChannelValues(channel, new TdmsScale.Stored(0), List.of(0), false);
    }
    if (type(channel) == ValueType.COMPLEX64 || type(channel) == ValueType.COMPLEX128) {
      throw new Unreadable("complex numbers are not supported");
    }
    return ScaleParser.signal(catalogue.lineage(channel));
  }

  private Column column(TdmsObject channel) {
    // Among waveforms nobody looks for time by name, and it would be counted as a load.
    boolean isTime =
        channel.path.getLast().strip().equalsIgnoreCase("time")
            && channel.number("wf_increment", 0) != 0;
    Column.Kind kind = isTime ? Column.Kind.TIME : Column.Kind.NUMBERS;
    Column column =
        isStamps(channel)
            ? Column.stamps(name(channel), null).dated(channel.firstStamp.instant(), ZoneOffset.UTC)
            : Column.of(name(channel), unit(channel), kind);
    return column.described(channel.text("description"));
  }

  /**
   * Without a stated step, channels share a clock if they are equally long or began in step. Any
   * other might have another rate, and must not borrow the times of its neighbours.
   */
  private TdmsTable tableFor(TdmsObject channel) {
    Clock clock = WaveformClock.of(channel, name(channel), remarks);
    boolean untimed = !(clock instanceof Clock.Even);
    String kind =
        clock instanceof Clock.Even even
            ? even.start() + " " + even.step() + " " + even.origin()
            : clock instanceof Clock.Guess ? "guess" : "none";
    String byLength = untimed ? kind + " of " + channel.length() : kind;
    String byStart = kind + " at " + channel.firstSegment + " " + channel.valuesInFirstSegment;
    TdmsTable table = tablesByKey.getOrDefault(byLength, tablesByKey.get(byStart));
    if (table == null) {
      table = newTable(clock);
      if (untimed && groupHasUntimedTable) {
        remarks.assume(
            "the channels of group '"
                + channel.path.getFirst()
                + "' state no step and differ in length, so they do not all share one time axis");
      }
      groupHasUntimedTable |= untimed;
    }
    tablesByKey.putIfAbsent(byLength, table);
    tablesByKey.putIfAbsent(byStart, table);
    return table;
  }

  private TdmsTable newTable(Clock clock) {
    TdmsTable table = new TdmsTable(file, catalogue, clock);
    tables.add(table);
    return table;
  }

  private String name(TdmsObject channel) {
    String name = channel.path.getLast().strip();
    boolean repeated = nameCounts.getOrDefault(name, 0) > 1;
    return repeated ? channel.path.getFirst().strip() + "/" + name : name;
  }

  private static String unit(TdmsObject channel) {
    for (String property : List.of("unit_string", "NI_UnitDescription", "unit", "units")) {
      if (!channel.text(property).isEmpty()) {
        return Names.unbracket(channel.text(property));
      }
    }
    return "";
  }

  private static ValueType type(TdmsObject channel) {
    return channel.index.fields().getFirst().type();
  }

  private static boolean isStamps(TdmsObject channel) {
    return channel.index.fields().size() == 1 && type(channel) == ValueType.STAMP;
  }
}

package dev.rainflow.io.internal.netcdf;

import dev.rainflow.io.internal.binary.AxisUnit;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.Series;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles along which axis each variable runs, and which variables share their rows and times. */
final class VariableTables {
  /** Rows belong together by a dimension, or else by a group and a length. */
  private record SharedRows(long dimension, String group, long length) {
    static SharedRows of(Variable variable, Axis along, String group) {
      long dimension = variable.dimension(along);
      return dimension == Variable.NO_DIMENSION
          ? new SharedRows(dimension, group, variable.grid.length(along))
          : new SharedRows(dimension, "", 0);
    }
  }

  private record Member(Variable variable, Axis along) {}

  private final List<Variable> variables;
  private final SeriesList series;
  private final Remarks remarks;
  private final Map<SharedRows, Variable> times = new HashMap<>();
  private final Map<Long, Variable> coordinates = new HashMap<>();
  private final Set<String> bounds = new HashSet<>();
  private long channels;

  VariableTables(List<Variable> variables, SeriesList series, Remarks remarks) {
    this.variables = variables;
    this.series = series;
    this.remarks = remarks;
    for (Variable variable : variables) {
      Axis along = variable.longerAxis();
      if (variable.isTime) {
        times.merge(
            SharedRows.of(variable, along, variable.group),
            variable,
            (first, next) -> next.isCoordinate ? next : first);
      } else if (variable.isCoordinate) {
        coordinates.put(variable.dimension(along), variable);
      }
      bounds.add(variable.bounds);
    }
  }

  void addAll() throws IOException {
    Map<SharedRows, List<Member>> tables = new LinkedHashMap<>();
    for (Variable variable : variables) {
      if (bounds.contains(variable.name) || (variable.isCoordinate && !variable.isTime)) {
        series.list(Column.of(variable.name, variable.unit, Kind.OTHER).described("a coordinate"));
      } else if (!Double.isNaN(variable.step)) {
        addEven(variable);
      } else if (variable.isCurve()) {
        series.leaveOut(variable.name, variable.unit, AxisUnit.CURVE);
      } else {
        Axis along = along(variable);
        SharedRows rows = rows(variable, along);
        Variable coordinate = times.containsKey(rows) ? null : coordinates.get(rows.dimension);
        if (coordinate != null && AxisUnit.isFrequency(coordinate.unit)) {
          series.leaveOut(variable.name, variable.unit, AxisUnit.SPECTRUM);
        } else if (coordinate != null && !times.isEmpty()) {
          series.leaveOut(variable.name, variable.unit, "it does not run along time");
        } else {
          tables.computeIfAbsent(rows, _ -> new ArrayList<>()).add(new Member(variable, along));
        }
      }
    }
    for (Map.Entry<SharedRows, List<Member>> table : tables.entrySet()) {
      addTable(table.getValue(), times.get(table.getKey()));
    }
  }

  private void addEven(Variable variable) throws IOException {
    if (AxisUnit.isFrequency(variable.stepUnit)) {
      series.leaveOut(variable.name, variable.unit, AxisUnit.SPECTRUM);
      return;
    }
    double seconds = AxisUnit.seconds(variable.stepUnit, remarks);
    Axis along = variable.longerAxis();
    series.add(
        series(
            new Member(variable, along),
            DescribedTable.evenClock(variable.start * seconds, variable.step * seconds),
            variable.grid.length(along)));
  }

  private void addTable(List<Member> members, @Nullable Variable time) throws IOException {
    members.sort(Comparator.comparing(member -> !member.variable.equals(time)));
    boolean timed = members.getFirst().variable.equals(time);
    Clock clock = timed ? new Clock.FromColumn(0) : new Clock.Guess();
    long rows = members.stream().mapToLong(m -> m.variable.grid.length(m.along)).max().orElse(0);
    List<Series> parts = new ArrayList<>();
    for (Member member : members) {
      parts.add(series(member, clock, rows));
    }
    series.add(Series.join(parts));
  }

  /** The axis that has times wins, and else the longer. */
  private Axis along(Variable variable) {
    Axis longer = variable.longerAxis();
    if (times.containsKey(rows(variable, longer))) {
      return longer;
    }
    if (times.containsKey(rows(variable, longer.other()))) {
      return longer.other();
    }
    if (longer == Axis.INNER && variable.grid.length(Axis.OUTER) > 1) {
      remarks.assume(
          LibraryCalls.printable(variable.name)
              + " is wider than tall, so each row is taken as a channel");
    }
    return longer;
  }

  /**
   * Without a dimension, it takes the times of its length in the nearest group above that has any.
   */
  private SharedRows rows(Variable variable, Axis along) {
    for (String group = variable.group; ; ) {
      SharedRows rows = SharedRows.of(variable, along, group);
      if (times.containsKey(rows)) {
        return rows;
      }
      if (group.isEmpty()) {
        return SharedRows.of(variable, along, variable.group);
      }
      group = group.substring(0, group.lastIndexOf('/', group.length() - 2) + 1);
    }
  }

  private Series series(Member member, Clock clock, long rows) throws IOException {
    Variable variable = member.variable;
    long lanes = variable.grid.length(member.along.other());
    series.requireAtMostLimit(lanes);
    channels += lanes;
    series.requireAtMostLimit(channels);
    CfTime.Elapsed time = variable.isTime ? CfTime.of(variable, remarks) : null;
    List<Column> columns = new ArrayList<>();
    for (int lane = 1; lane <= lanes; lane++) {
      String name = lanes == 1 ? variable.name : variable.name + ":" + lane;
      Column plain = Column.of(name, variable.unit, variable.isTime ? Kind.TIME : Kind.NUMBERS);
      columns.add((time == null ? plain : time.column()).described(variable.description));
    }
    return new Series(
        columns, clock, rows, chosen -> variable.read(member.along, chosen, rows, time));
  }
}

package dev.rainflow.archive;

import dev.rainflow.Classes;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of the table of channels, and the rules for what may be added to it. */
record ChannelRow(
    long id, String name, String unit, String fileUnit, double scale, Windowing windowing) {
  static List<ChannelRow> all(Database database) throws SQLException, IOException {
    return database.list("SELECT * FROM channels ORDER BY id", row -> read(database, row));
  }

  static Optional<ChannelRow> find(Database database, String name)
      throws SQLException, IOException {
    return database
        .list("SELECT * FROM channels WHERE name = ?", row -> read(database, row), name)
        .stream()
        .findFirst();
  }

  static ChannelRow named(Database database, String name) throws SQLException, IOException {
    return find(database, name)
        .orElseThrow(() ->
            new IllegalArgumentException(
                database.file + ": there is no channel '" + name + "'; archive list shows them"));
  }

  /** Returns the channel's row, which is new or has been checked against the data. */
  static ChannelRow admit(
      Database database, ChannelWindows data, List<String> companions, Consumer<String> notes)
      throws SQLException, IOException {
    Windowing given = data.windowing();
    ChannelRow known = find(database, data.name()).orElse(null);
    if (known == null) {
      for (ChannelRow other : all(database)) {
        if (!companions.contains(other.name) && Units.differInUnitAlone(other, data)) {
          throw new IllegalArgumentException(
              ("channel "
                      + data.name()
                      + ": the archive has "
                      + other.name
                      + ", whose heading differs in its unit alone;")
                  + " if they are one gauge, give it that name by an alias in --settings and convert it with --scale and --unit, or else give it another name");
        }
      }
      Optional<Classes> classes = given.classes();
      database.execute(
          "INSERT INTO channels VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
          data.name(),
          data.unit(),
          data.fileUnit(),
          data.scale(),
          given.micros(),
          given.gate(),
          text(given.exponents()),
          classes.map(Classes::count).orElse(0),
          classes.map(Classes::width).orElse(0.0),
          classes.map(Classes::offset).orElse(0.0));
      return named(database, data.name());
    }
    Units.requireSame(known, data, notes);
    Windowing stored = known.windowing;
    known.requireSame(
        "--window", Micros.seconds(stored.micros()) + "s", Micros.seconds(given.micros()) + "s");
    known.requireSame("--gate", stored.gate(), given.gate());
    known.requireSame("--classes", words(stored.classes()), words(given.classes()));
    return known;
  }

  /** Keeps as exact only the slopes that new fragments have too. */
  void narrowExponents(Database database, Windowing given, Consumer<String> notes)
      throws SQLException {
    List<Double> stored = windowing.exponents();
    List<Double> common = stored.stream().filter(given.exponents()::contains).toList();
    if (!common.equals(stored)) {
      database.execute("UPDATE channels SET exponents = ? WHERE id = ?", text(common), id);
      notes.accept(
          "the earlier windows have exact sums for m = "
              + stored
              + ", and all together now for "
              + common);
    }
  }

  /** Where the unit has a name, the next add is checked against the latest calibration. */
  void followCalibration(Database database, ChannelWindows data) throws SQLException {
    if (!unit.isEmpty()
        && !data.unit().isEmpty()
        && (fileUnit.isEmpty() || !data.fileUnit().isEmpty())) {
      database.execute(
          "UPDATE channels SET file_unit = ?, scale = ? WHERE id = ?",
          data.fileUnit(),
          data.scale(),
          id);
    }
  }

  private void requireSame(String flag, Object stored, Object given) {
    if (!stored.equals(given)) {
      throw new IllegalArgumentException(
          ("channel "
                  + name
                  + ": the archive holds it with "
                  + flag
                  + " "
                  + stored
                  + ", not "
                  + given)
              + "; give the same, or use another archive");
    }
  }

  private static String words(Optional<Classes> classes) {
    return classes
        .map(each -> each.count() + " of width " + each.width() + " from " + (each.offset() + 0.0))
        .orElse("none");
  }

  private static String text(List<Double> exponents) {
    return exponents.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  private static ChannelRow read(Database database, ResultSet row)
      throws SQLException, IOException {
    try {
      int classes = row.getInt("classes");
      Windowing windowing =
          new Windowing(
              Duration.of(row.getLong("window_length"), ChronoUnit.MICROS),
              row.getDouble("gate"),
              Stream.of(row.getString("exponents").split(",", -1))
                  .filter(each -> !each.isEmpty())
                  .map(Double::valueOf)
                  .toList(),
              classes == 0
                  ? Optional.empty()
                  : Optional.of(
                      new Classes(
                          classes, row.getDouble("class_width"), row.getDouble("class_offset"))));
      return new ChannelRow(
          row.getLong("id"),
          row.getString("name"),
          row.getString("unit"),
          row.getString("file_unit"),
          row.getDouble("scale"),
          windowing);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          database.file
              + ": the table of channels is corrupt ("
              + e.getMessage()
              + "); restore the archive from a copy",
          e);
    }
  }
}

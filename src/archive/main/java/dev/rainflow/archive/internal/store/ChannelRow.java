package dev.rainflow.archive.internal.store;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.Classes;
import dev.rainflow.archive.Windowing;
import dev.rainflow.archive.internal.time.Micros;
import dev.rainflow.io.internal.message.Refusal;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of the table of channels. */
public record ChannelRow(
    long id, String name, String unit, String fileUnit, double scale, Windowing windowing) {
  public static List<ChannelRow> all(Database database) throws SQLException, IOException {
    return after(database, 0);
  }

  /** Returns the channels that came after the one with this id. */
  public static List<ChannelRow> after(Database database, long id)
      throws SQLException, IOException {
    return database.list(
        "SELECT * FROM channels WHERE id > ? ORDER BY id", row -> read(database, row), id);
  }

  public static Optional<ChannelRow> find(Database database, String name)
      throws SQLException, IOException {
    return database
        .list("SELECT * FROM channels WHERE name = ?", row -> read(database, row), name)
        .stream()
        .findFirst();
  }

  public static ChannelRow named(Database database, String name) throws SQLException, IOException {
    return find(database, name)
        .orElseThrow(() ->
            new Refusal(
                database.file() + ": there is no channel '" + name + "'; ",
                option("archive list", "channels()"),
                " shows them"));
  }

  public static ChannelRow insert(
      Database database,
      String name,
      String unit,
      String fileUnit,
      double scale,
      Windowing windowing)
      throws SQLException, IOException {
    Optional<Classes> classes = windowing.classes();
    long id =
        database.number(
            "INSERT INTO channels VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
            name,
            unit,
            fileUnit,
            scale,
            Micros.of(windowing.window()),
            windowing.gate(),
            text(windowing.exponents()),
            classes.map(Classes::count).orElse(0),
            classes.map(Classes::width).orElse(0.0),
            classes.map(Classes::offset).orElse(0.0));
    return new ChannelRow(id, name, unit, fileUnit, scale, windowing);
  }

  /** Returns the length of a window in {@link Micros}. */
  public long window() {
    return Micros.of(windowing.window());
  }

  public void setExponents(Database database, List<Double> exponents) throws SQLException {
    database.execute("UPDATE channels SET exponents = ? WHERE id = ?", text(exponents), id);
  }

  public void setCalibration(Database database, String recordedIn, double factor)
      throws SQLException {
    database.execute(
        "UPDATE channels SET file_unit = ?, scale = ? WHERE id = ?", recordedIn, factor, id);
  }

  /** Returns what the latest add added to its samples. Few archives need that table. */
  public double offset(Database database) throws SQLException, IOException {
    return database.has("offsets")
        ? database
            .list(
                "SELECT total(amount) FROM offsets WHERE channel = ?", row -> row.getDouble(1), id)
            .getFirst()
        : 0;
  }

  public void setOffset(Database database, double amount) throws SQLException {
    database.execute(
        "CREATE TABLE IF NOT EXISTS offsets (channel INTEGER PRIMARY KEY, amount REAL NOT NULL)");
    database.execute("INSERT OR REPLACE INTO offsets VALUES (?, ?)", id, amount);
  }

  /**
   * Returns how it is made: "" if as recorded, and nothing if it began in format 1, which does not
   * say.
   */
  public Optional<String> recipe(Database database) throws SQLException, IOException {
    if (Schema.formatOf(database) == 1) {
      return Optional.empty();
    }
    List<Optional<String>> rows =
        database.list(
            "SELECT recipe FROM recipes WHERE channel = ?",
            row -> Optional.ofNullable(row.getString(1)),
            id);
    return rows.isEmpty() ? Optional.of("") : rows.getFirst();
  }

  public void setRecipe(Database database, String recipe) throws SQLException, IOException {
    Schema.requireFormat2(database);
    database.execute("INSERT OR REPLACE INTO recipes VALUES (?, ?)", id, recipe);
  }

  private static String text(List<Double> exponents) {
    return exponents.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  private static ChannelRow read(Database database, ResultSet row)
      throws SQLException, IOException {
    try {
      int classes = row.getInt("classes");
      Windowing windowing =
          Windowing.defaults()
              .withWindow(Duration.of(row.getLong("window_length"), ChronoUnit.MICROS))
              .withGate(row.getDouble("gate"))
              .withExponents(
                  Stream.of(row.getString("exponents").split(",", -1))
                      .filter(each -> !each.isEmpty())
                      .mapToDouble(Double::parseDouble)
                      .toArray());
      return new ChannelRow(
          row.getLong("id"),
          row.getString("name"),
          row.getString("unit"),
          row.getString("file_unit"),
          row.getDouble("scale"),
          classes == 0
              ? windowing
              : windowing.withClasses(
                  new Classes(
                      classes, row.getDouble("class_width"), row.getDouble("class_offset"))));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          database.file()
              + ": the table of channels is corrupt ("
              + e.getMessage()
              + "); restore the archive from a copy",
          e);
    }
  }
}

package dev.rainflow.archive.internal.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;

/**
 * The tables of each format. An archive begins in format 1, which every release reads, and stays so
 * until a write needs more.
 */
public final class Schema {
  /** "RFAR". */
  static final int APPLICATION_ID = 0x52464152;

  static final int NEWEST_FORMAT = 2;

  private static final List<String> FORMAT_1 =
      List.of(
          """
          CREATE TABLE channels (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE,
            unit TEXT NOT NULL, file_unit TEXT NOT NULL, scale REAL NOT NULL,
            window_length INTEGER NOT NULL, gate REAL NOT NULL, exponents TEXT NOT NULL,
            classes INTEGER NOT NULL, class_width REAL NOT NULL, class_offset REAL NOT NULL)
          """,
          "CREATE TABLE sources (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, stamp TEXT)",
          """
          CREATE TABLE fragments (id INTEGER PRIMARY KEY, channel INTEGER NOT NULL,
            first_time INTEGER NOT NULL, last_time INTEGER NOT NULL, end_time INTEGER NOT NULL,
            samples INTEGER NOT NULL, digest INTEGER, scale REAL NOT NULL, source INTEGER NOT NULL,
            seal INTEGER NOT NULL, count BLOB NOT NULL, UNIQUE (channel, first_time))
          """,
          """
          CREATE TABLE marks (id INTEGER PRIMARY KEY AUTOINCREMENT, channel INTEGER NOT NULL,
            from_time INTEGER NOT NULL, to_time INTEGER, reason TEXT NOT NULL)
          """,
          "PRAGMA application_id = " + APPLICATION_ID,
          "PRAGMA user_version = 1");

  private static final List<String> FROM_1_TO_2 =
      List.of(
          "CREATE TABLE recipes (channel INTEGER PRIMARY KEY, recipe TEXT)",
          "INSERT INTO recipes SELECT id, NULL FROM channels",
          """
          CREATE TABLE conditions (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE,
            unit TEXT NOT NULL, kind TEXT NOT NULL CHECK (kind IN ('number', 'word')))
          """,
          """
          CREATE TABLE condition_values (condition INTEGER NOT NULL, from_time INTEGER NOT NULL,
            to_time INTEGER NOT NULL, value NOT NULL, source INTEGER NOT NULL,
            PRIMARY KEY (condition, from_time)) WITHOUT ROWID
          """,
          "PRAGMA user_version = 2");

  private Schema() {}

  /** Another program may migrate the archive at any time, so ask within each transaction. */
  public static long formatOf(Database database) throws SQLException, IOException {
    return database.number("PRAGMA user_version");
  }

  static void create(Database database) throws SQLException {
    for (String statement : FORMAT_1) {
      database.execute(statement);
    }
  }

  /** Migrates as a part of the write that needs it, so both happen or neither. */
  public static void requireFormat2(Database database) throws SQLException, IOException {
    if (formatOf(database) == 1) {
      for (String statement : FROM_1_TO_2) {
        database.execute(statement);
      }
    }
  }
}

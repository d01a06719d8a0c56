package dev.rainflow.archive.internal.store;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.SQLiteOpenMode;

/** The SQLite file: its transactions, and its errors in plain words. */
public final class Database implements AutoCloseable {
  private static final int WAIT_MINUTES = 10;

  /** Several fragments fit a page, so little of it stays empty. */
  private static final int PAGE_BYTES = 16_384;

  public interface Work<T> {
    T run() throws SQLException, IOException;
  }

  public interface ResultReader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  public interface RowVisitor {
    void visit(ResultSet row) throws SQLException, IOException;
  }

  private final Path file;
  private final Connection connection;

  /** Prepared statements that are not in use, by their SQL. */
  private final Map<String, PreparedStatement> idle = new HashMap<>();

  private boolean busy;

  public Database(Path file, boolean create) throws IOException {
    this.file = file;
    if (Files.isDirectory(file) || !(create || Files.exists(file))) {
      throw new ReadFailure(
          file.toString(),
          Files.exists(file)
              ? "it is a folder, and an archive is one file"
              : Message.of(
                  "there is no such archive; ",
                  option("archive add", "openOrCreate(...)"),
                  " makes one"));
    }
    loadSqlite();
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(WAIT_MINUTES * 60_000);
    config.setGetGeneratedKeys(false);
    if (!create) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    }
    try {
      connection = config.createConnection(address(file.toUri()));
    } catch (SQLException e) {
      throw explain(e);
    }
    try {
      prepare();
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /**
   * Returns a file's address. It is a URI, so that a name with a question mark is not taken for
   * options. SQLite allows no host in it, so the server of a Windows share goes into the path.
   */
  static String address(URI file) {
    String server = file.getRawAuthority();
    return "jdbc:sqlite:file://" + (server == null ? "" : "//" + server) + file.getRawPath();
  }

  /** The driver unpacks its native library into the temporary folder, and loads it from there. */
  private void loadSqlite() throws IOException {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      String folder = System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"));
      throw new IOException(
          file
              + ": SQLite's library cannot be unpacked into "
              + folder
              + " and run from there; name a folder that"
              + " allows both in the Java option -Dorg.sqlite.tmpdir=FOLDER",
          e);
    }
  }

  public Path file() {
    return file;
  }

  /** Sees one state of the archive throughout. */
  public <T> T read(Work<T> work) throws IOException {
    return transaction("BEGIN", work);
  }

  /**
   * Takes the lock first, since two readers that both want to write could not wait for each other.
   */
  public <T> T write(Work<T> work) throws IOException {
    return transaction("BEGIN IMMEDIATE", work);
  }

  public void execute(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = prepared(sql, values);
    statement.execute();
    idle.put(sql, statement);
  }

  public void visit(String sql, RowVisitor visitor, Object... values)
      throws SQLException, IOException {
    PreparedStatement statement = prepared(sql, values);
    try (ResultSet rows = statement.executeQuery()) {
      while (rows.next()) {
        visitor.visit(rows);
      }
    }
    idle.put(sql, statement);
  }

  public <T> List<T> list(String sql, ResultReader<T> reader, Object... values)
      throws SQLException, IOException {
    List<T> all = new ArrayList<>();
    visit(sql, row -> all.add(reader.read(row)), values);
    return all;
  }

  public long number(String sql, Object... values) throws SQLException, IOException {
    return list(sql, row -> row.getLong(1), values).getFirst();
  }

  /** Returns whether one of the tables is there that only some archives need. */
  public boolean has(String table) throws SQLException, IOException {
    return number("SELECT count(*) FROM sqlite_schema WHERE name = ?", table) > 0;
  }

  @Override
  public synchronized void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  private void prepare() throws IOException {
    try {
      // A commit is the removal of the journal, which only this level forces to the disk.
      execute("PRAGMA synchronous = EXTRA");
      execute("PRAGMA cell_size_check = ON");
      execute("PRAGMA page_size = " + PAGE_BYTES);
    } catch (SQLException e) {
      throw explain(e);
    }
    if (read(this::isBlank)) {
      write(() -> {
        if (isBlank()) {
          Schema.create(this);
        }
        return true;
      });
    }
  }

  /** A writer that is killed as it begins leaves an empty file. Any other must be an archive. */
  private boolean isBlank() throws SQLException, IOException {
    long application = number("PRAGMA application_id");
    if (application == 0 && number("SELECT count(*) FROM sqlite_schema") == 0) {
      // SQLite takes a file of one byte for an empty one, too.
      if (Files.size(file) != 1) {
        return true;
      }
    }
    if (application != Schema.APPLICATION_ID) {
      throw new IOException(file + ": it is no Rainflow archive; name the archive first");
    }
    long format = Schema.formatOf(this);
    if (format < 1 || format > Schema.NEWEST_FORMAT) {
      throw new IOException(
          file
              + ": the archive has format "
              + format
              + ", and this version of Rainflow reads up to "
              + Schema.NEWEST_FORMAT
              + "; use a newer one");
    }
    return false;
  }

  private synchronized <T> T transaction(String begin, Work<T> work) throws IOException {
    try {
      if (connection.isClosed() || busy) {
        throw new IllegalStateException(
            busy ? "the archive is in use by the call that led here" : "the archive is closed");
      }
      execute(begin);
      busy = true;
      try {
        T result = work.run();
        execute("COMMIT");
        return result;
      } catch (SQLException | IOException | RuntimeException | Error e) {
        rollBack(e);
        throw e;
      } finally {
        busy = false;
      }
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  /** After a full disk, SQLite may have rolled back by itself. */
  private void rollBack(Throwable cause) {
    try {
      execute("ROLLBACK");
    } catch (SQLException e) {
      cause.addSuppressed(e);
    }
  }

  /** A statement that fails is not used again, and is closed with the connection. */
  private PreparedStatement prepared(String sql, @Nullable Object[] values) throws SQLException {
    PreparedStatement kept = idle.remove(sql);
    PreparedStatement statement = kept != null ? kept : connection.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private IOException explain(SQLException e) {
    String kept = "; all that was reported as added is kept";
    String cause =
        switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
          case SQLITE_FULL -> "the disk is full; make room and add again" + kept;
          case SQLITE_IOERR -> "the disk is full or failing (" + e.getMessage() + ")" + kept;
          case SQLITE_BUSY ->
              "another program has locked it for "
                  + WAIT_MINUTES
                  + " minutes; try again when that has ended";
          case SQLITE_NOTADB ->
              "it is no Rainflow archive, or its first bytes are corrupt; name the archive first";
          case SQLITE_CORRUPT, SQLITE_ERROR ->
              "the archive is corrupt ("
                  + e.getMessage()
                  + "); restore it from a copy, or add the recordings to a new one";
          case SQLITE_READONLY -> "the archive or its folder may not be written to";
          case SQLITE_CANTOPEN ->
              "it cannot be opened; check that its folder exists and may be written to";
          default ->
              e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause().getMessage());
        };
    return new IOException(file + ": " + cause, e);
  }
}

package dev.rainflow.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.SQLException;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.zip.CRC32C;

/** One channel's rows in the table of fragments. Its caller holds a transaction. */
record FragmentTable(Database database, ChannelRow channel) {
  /** A stored fragment, and the source that it came from. */
  record Row(Fragment fragment, long source, boolean intact) {}

  interface Visitor {
    void visit(Row row) throws IOException;
  }

  /** Visits the fragments that begin in a period, in order. */
  void visit(long from, long to, Visitor visitor) throws SQLException, IOException {
    database.visit(
        "SELECT first_time, last_time, end_time, samples, digest, count, source, seal FROM fragments"
            + " WHERE channel = ? AND first_time >= ? AND first_time < ? ORDER BY first_time",
        row -> {
          long digest = row.getLong(5);
          Long known = row.wasNull() ? null : digest;
          byte[] bytes = Objects.requireNonNullElse(row.getBytes(6), new byte[0]);
          Fragment fragment =
              new Fragment(
                  row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), known, bytes);
          visitor.visit(new Row(fragment, row.getLong(7), row.getLong(8) == sealOf(fragment)));
        },
        channel.id(),
        from,
        to);
  }

  /** Returns the fragment, unless its row has been damaged. */
  Fragment checked(Row row) throws IOException {
    if (!row.intact()) {
      throw new IOException(
          (database.file
                  + ": channel "
                  + channel.name()
                  + ": the fragment at "
                  + row.fragment().first())
              + " is corrupt; restore the archive from a copy, add its recording again with --replace, or exclude it");
    }
    return row.fragment();
  }

  void insert(Fragment fragment, double scale, long source) throws SQLException {
    database.execute(
        "INSERT INTO fragments VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        channel.id(),
        fragment.first,
        fragment.last,
        fragment.end,
        fragment.samples,
        fragment.digest,
        scale,
        source,
        sealOf(fragment),
        fragment.bytes);
  }

  /** Its source no longer counts as added, so that adding it again brings back what is missing. */
  void delete(Row row) throws SQLException {
    database.execute(
        "DELETE FROM fragments WHERE channel = ? AND first_time = ?",
        channel.id(),
        row.fragment().first);
    database.execute("UPDATE sources SET stamp = NULL WHERE id = ?", row.source());
  }

  long firstTime() throws SQLException, IOException {
    return database.number("SELECT min(first_time) FROM fragments WHERE channel = ?", channel.id());
  }

  long lastStart() throws SQLException, IOException {
    return database.number("SELECT max(first_time) FROM fragments WHERE channel = ?", channel.id());
  }

  long endTime() throws SQLException, IOException {
    return database.number(
        "SELECT (SELECT end_time FROM fragments WHERE channel = ? ORDER BY first_time DESC LIMIT 1)",
        channel.id());
  }

  StoredChannel summary() throws SQLException, IOException {
    return new StoredChannelValues(
        channel.name(),
        channel.unit(),
        channel.windowing(),
        Micros.instant(firstTime()),
        Micros.instant(endTime()));
  }

  /** Returns the times before which new samples must be cut, to be compared with what is stored. */
  NavigableSet<Long> cuts(long from, long to) throws SQLException, IOException {
    NavigableSet<Long> cuts = new TreeSet<>();
    visit(from, to, row -> Collections.addAll(cuts, row.fragment().first, row.fragment().last + 1));
    for (Mark mark : MarkValues.all(database, channel)) {
      cuts.add(Micros.of(mark.from()));
      mark.to().ifPresent(end -> cuts.add(Micros.of(end)));
    }
    return cuts;
  }

  /** SQLite keeps no checksums, and the count's own does not cover its times. */
  private long sealOf(Fragment fragment) {
    ByteBuffer numbers = ByteBuffer.allocate(6 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    numbers
        .putLong(channel.id())
        .putLong(fragment.first)
        .putLong(fragment.last)
        .putLong(fragment.end);
    numbers.putLong(fragment.samples).putLong(fragment.digest == null ? 0 : fragment.digest);
    CRC32C seal = new CRC32C();
    seal.update(fragment.bytes);
    seal.update(numbers.flip());
    return seal.getValue();
  }
}

import org.jspecify.annotations.NullMarked;

/** Stores counts by time window, and answers for any period. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.rainflow.archive {
  requires transitive dev.rainflow.io;
  requires static org.jspecify;
  requires java.sql;
  requires org.xerial.sqlitejdbc;

  exports dev.rainflow.archive;
  exports dev.rainflow.archive.internal to
      dev.rainflow.cli,
      dev.rainflow.spark;
}

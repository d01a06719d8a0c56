import org.jspecify.annotations.NullMarked;

/** Stores counts by time window, and answers for any period. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.rainflow.archive {
  requires transitive dev.rainflow.io;
  requires static info.picocli;
  requires static org.jspecify;
  requires java.sql;
  requires org.xerial.sqlitejdbc;

  exports dev.rainflow.archive;
  exports dev.rainflow.archive.internal.option to
      dev.rainflow.cli,
      dev.rainflow.spark;

  opens dev.rainflow.archive.internal.option to
      dev.rainflow.cli,
      info.picocli;
}

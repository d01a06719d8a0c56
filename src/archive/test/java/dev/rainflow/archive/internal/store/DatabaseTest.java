package dev.rainflow.archive.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
  @TempDir Path folder;

  @Test
  void theServerOfAShareGoesIntoThePath() {
    assertThat(Database.address(URI.create("file://server/share/a%20b.db")))
        .isEqualTo("jdbc:sqlite:file:////server/share/a%20b.db");
  }

  /** On Unix, a path that begins with two slashes is a local one. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sqliteOpensSuchAnAddress() throws SQLException {
    Path file = folder.resolve("a.db");
    DriverManager.getConnection(Database.address(URI.create("file:/" + file.toUri().getRawPath())))
        .close();
    assertThat(file).exists();
  }
}

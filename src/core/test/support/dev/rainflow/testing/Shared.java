package dev.rainflow.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout, and the recordings that lie beside it. */
public final class Shared {
  private Shared() {}

  public static Path projectRoot() {
    return Path.of(System.getProperty("rainflow.root", "../..")).toAbsolutePath().normalize();
  }

  /** Returns a file in ../shared. Without it the test skips, or fails where .ci/run asks. */
  public static Path file(String relative) {
    Path path = projectRoot().resolveSibling("shared").resolve(relative);
    if (!Files.exists(path)) {
      skip(path + " is missing");
    }
    return path;
  }

  /** Returns a file of the oracle's, or a table of constants, from the checkout. */
  public static Path reference(String name) {
    return projectRoot().resolve("src/core/test/resources/reference").resolve(name);
  }

  public static Path recording(String relative) {
    return file("recordings/" + relative);
  }

  public static void skip(String reason) {
    if (System.getenv("RAINFLOW_NO_SKIP") != null) {
      fail(reason);
    }
    System.err.println("Skipped: " + reason);
    abort(reason);
  }
}

package dev.rainflow.cli.launch;

import dev.rainflow.cli.Main;
import dev.rainflow.cli.command.Subcommand;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;

/** Starts a command for rainflow.cmd, which hands over the command line as it was typed. */
final class WindowsMain {
  private WindowsMain() {}

  public static void main(String[] unused) {
    String line = Objects.requireNonNullElse(System.getenv("RAINFLOW_ARGUMENTS"), "");
    try {
      Main.main(WindowsWildcards.expand(WindowsArguments.split(line)).toArray(new String[0]));
    } catch (IOException | InvalidPathException e) {
      System.err.println("rainflow: " + e.getMessage());
      System.exit(Subcommand.FAILED);
    }
  }
}

package dev.rainflow.cli.output;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The three standard streams. Notes, errors and progress share standard error. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean showsProgress;
  private int statusLength;

  public Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  public InputStream in() {
    return in;
  }

  public OutputStream out() {
    return out;
  }

  public boolean showsProgress() {
    return showsProgress;
  }

  public void note(String message) {
    line("note: " + message);
  }

  public void error(String message) {
    line("rainflow: " + message);
  }

  public synchronized void line(String text) {
    status("");
    err.print(CellText.visible(text) + "\n");
    err.flush();
  }

  /** Overwrites the current line. */
  public synchronized void status(String text) {
    if (statusLength > 0 || !text.isEmpty()) {
      err.print("\r" + text + " ".repeat(Math.max(0, statusLength - text.length())) + "\r");
      err.flush();
    }
    statusLength = text.length();
  }
}

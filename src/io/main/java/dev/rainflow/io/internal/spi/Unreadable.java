package dev.rainflow.io.internal.spi;

/** Why something cannot be read. Whoever catches it knows the place, and what else can be read. */
public final class Unreadable extends Exception {
  private static final long serialVersionUID = 1L;

  public final String reason;

  public Unreadable(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }
}

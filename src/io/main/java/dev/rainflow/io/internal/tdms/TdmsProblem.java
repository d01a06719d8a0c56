package dev.rainflow.io.internal.tdms;

/**
 * A cause of failure. Whoever catches it knows the place, and whether a file or a channel fails.
 */
final class TdmsProblem extends Exception {
  private static final long serialVersionUID = 1L;

  final String reason;

  TdmsProblem(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }
}

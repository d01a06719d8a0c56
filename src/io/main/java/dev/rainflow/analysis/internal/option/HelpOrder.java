package dev.rainflow.analysis.internal.option;

/** Where the sections of the shared flags begin in a command's help. */
public final class HelpOrder {
  public static final int LOADS = 100;
  public static final int COUNTING = 400;
  public static final int SIGNAL = 500;
  public static final int READING = 700;

  private HelpOrder() {}
}

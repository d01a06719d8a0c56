package dev.rainflow.io.internal.message;

/** An exception or a note that can be put in the command's words too. */
public interface Worded {
  /** Returns all that it says. */
  Message wording();
}

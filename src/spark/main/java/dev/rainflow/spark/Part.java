package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;

/** What an executor counts in one go: a file, or a run of one key's rows. */
interface Part {
  static String passedOver(String name) {
    return name + ": passed over, since it is not a recording";
  }

  /** Returns what messages call it. */
  String name();

  /** Returns an analysis with the part as its only input. */
  Analysis.Builder analysis();

  /** Turns a message about a local copy into one about the part itself. */
  default String reworded(String message) {
    return message;
  }

  /** Returns whether it has proved to be a file of another kind that merely lay in a folder. */
  default boolean isBystander() {
    return false;
  }
}

package dev.rainflow.analysis.internal.source;

import dev.rainflow.io.Channel;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Makes channels from channels, row by row. Immutable. */
public interface Derivation {
  /** Finds a channel of the file, or one that was derived earlier. */
  interface Finder {
    /** Returns the one channel that a pattern fits, or fails in the name of an option. */
    Channel only(Message option, String pattern) throws RecordingException;
  }

  /** A channel that it makes. */
  record Output(String name, String unit, String description) {}

  /** The derivation for one file. Several threads may compute with it at once. */
  interface Formula {
    /** Returns the channels that it takes, which must share a time axis. */
    List<Channel> inputs();

    /** Returns what the user should know of its conventions. */
    List<String> assumptions();

    /** Fills so many rows of one array per output. A result that is not finite is missing. */
    void compute(double[][] inputs, int rows, double[][] outputs);

    /** Returns whether a row is an empty cell, given which of the inputs are. */
    boolean isEmpty(IntPredicate inputIsEmpty);

    /** Returns why a row has no result, given its inputs and why each of them may be missing. */
    Message whyMissing(double[] inputs, IntFunction<Message> whyInputIsMissing);
  }

  List<Output> outputs();

  /** Finds its inputs in a file. */
  Formula bind(String file, Finder channels) throws RecordingException;
}

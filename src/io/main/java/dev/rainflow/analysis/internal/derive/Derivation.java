package dev.rainflow.analysis.internal.derive;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Makes channels from channels, row by row. Immutable. */
public interface Derivation {
  /** Finds channels of the file, and those that were derived earlier. */
  interface Finder {
    /** Returns the one channel that a pattern fits, or fails in the name of an option. */
    Operand only(Message option, String pattern) throws RecordingException;

    /** Returns whether a channel with data has exactly this name. */
    boolean hasData(String name);

    /** Refuses a name for a derived channel that would then mean two. */
    default void requireNew(String file, Message option, String name) throws RecordingException {
      if (hasData(name)) {
        throw new ReadFailure(
            file,
            option,
            ": a channel is named '" + name + "' already; give the new one another name");
      }
    }
  }

  /** A channel that it makes. */
  record Output(String name, String unit, String description) {}

  /** Computes on one thread. A result that is not finite is missing. */
  interface Kernel {
    /** Fills the first rows of the outputs from those of the inputs, which it may overwrite. */
    void compute(int rows);
  }

  /** The derivation for one file. Immutable. */
  interface Formula {
    List<Operand> inputs();

    /** Returns whether it takes the record's time, in one more array after those of its inputs. */
    default boolean usesTime() {
      return false;
    }

    /** Returns the canonical text of an output, given those of the inputs. Archives store it. */
    String text(int output, List<String> inputs);

    /** Returns what the user should know of its conventions. */
    default List<String> assumptions() {
      return List.of();
    }

    /** Returns what computes in these arrays. It may leave out an output that is not wanted. */
    Kernel kernel(double[][] inputs, double[][] outputs, IntPredicate wanted);

    /** An input that ends before the others has failed, which must not pass as a shorter record. */
    default boolean isEmpty(IntPredicate inputIsEmpty) {
      return IntStream.range(0, inputs().size()).allMatch(inputIsEmpty);
    }

    /** Returns why a row has no result, though all its inputs are finite. */
    Message whyMissing(double[] inputs);
  }

  /** Returns the option that asks for it, for messages. */
  Message optionName();

  List<Output> outputs();

  /** Returns whether its inputs must come as they are stored: unprepared, and on one time axis. */
  default boolean takesStoredInputs() {
    return false;
  }

  /** Finds its inputs in a file. */
  Formula bind(String file, Finder channels) throws RecordingException;
}

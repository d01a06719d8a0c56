package dev.rainflow.io;

import dev.rainflow.io.internal.message.Remark;
import java.util.Optional;

/** Something that the user should be told about a file or a channel. Immutable. */
public sealed interface Note permits Remark {
  /** What a note is about. */
  enum Kind {
    /** A guess about a file's layout, its times or a unit. */
    ASSUMPTION,
    /** A file or a channel was passed over. */
    LEFT_OUT,
    /** Samples are missing, invalid or spikes. */
    MISSING_SAMPLES,
    /** Time leaps ahead or runs back. */
    TIME_JUMP,
    /** The signal stands still for long, as that of a dead sensor does. */
    FLAT_SIGNAL,
    /** Anything else. */
    OTHER
  }

  /** Returns what it is about. */
  Kind kind();

  /** Returns the file's name as it was given, or an empty string if it is about no file. */
  String file();

  /** Returns the channel's name, if it is about one channel. */
  Optional<String> channel();

  /** Returns where in the file, such as "line 17", if it is about a place. */
  Optional<String> place();

  /** Returns all of it as a sentence for people, whose words may change. */
  String message();
}

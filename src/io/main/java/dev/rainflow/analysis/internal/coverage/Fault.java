package dev.rainflow.analysis.internal.coverage;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.message.Message;
import java.io.Serializable;

/** Why a run of samples is missing, as seen at its first. */
public record Fault(Kind kind, Place place, Message why) implements Serializable {
  public static final Message SKIP = option("--missing skip", "missing(SKIP)");
  public static final Message SPLIT = option("--missing split", "missing(SPLIT)");

  /** What made them missing. */
  public enum Kind {
    NO_VALUE("without a value"),
    INVALID("outside ", option("--valid")),
    FLAT("flat for longer than ", option("--max-flat")),
    SPIKE("in spikes"),
    LASTING_STEP("at lasting steps beyond ", option("--max-step"));

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of two strings.
    final Message words;

    Kind(Object... words) {
      this.words = Message.of(words);
    }
  }

  SampleRefusal asRefusal() {
    return new SampleRefusal(
        place, why, "; ", SKIP, " joins its neighbours, ", SPLIT, " counts the stretches apart");
  }
}

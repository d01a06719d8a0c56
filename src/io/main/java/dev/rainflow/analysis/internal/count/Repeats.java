package dev.rainflow.analysis.internal.count;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;

/** The rules for playing a record more than once, and for giving it a life. */
public final class Repeats {
  public static final Message OPTION = option("--repeat");

  private Repeats() {}

  /** Returns the repeats, which must be at least 1, and which splitting excludes. */
  public static long check(long repeats, Counting counting) {
    if (Arguments.atLeastOne(OPTION, repeats) > 1) {
      requireUnsplit(counting, OPTION, " excludes ");
    }
    return repeats;
  }

  /**
   * Refuses a counting that splits the record, after words such as "it repeats, which excludes".
   */
  public static void requireUnsplit(Counting counting, Object... why) {
    if (counting.preparation().missing() == MissingPolicy.SPLIT) {
      throw new Refusal(
          Message.of(why),
          Fault.SPLIT,
          ", since what joins the stretches is unknown; use ",
          Fault.SKIP);
    }
  }

  /** Refuses a channel without samples, whose lack of damage would pass for an endless life. */
  public static void requireSamples(Coverage coverage) {
    if (coverage.countedSamples() == 0) {
      throw new Refusal("it has no samples, so it gives no damage and no life; check the export");
    }
  }
}

package dev.rainflow.analysis.internal.derive;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import java.util.Optional;

/**
 * How a channel is derived.
 *
 * @param text equal wherever the same is computed from inputs of the same names and units
 * @param reach how much of a record it must see
 * @param because what makes it reach beyond a sample
 */
public record Recipe(String text, Preparation.Reach reach, Message because) {
  /** Begins the text of each tower moment, and of nothing else. */
  public static final String TOWER = "tower.";

  /** Returns nothing for a file's own channel. */
  public static Optional<Recipe> of(Channel channel) {
    return channel instanceof PlainChannel plain ? plain.recipe() : Optional.empty();
  }

  public static boolean isWithin(Channel channel, Preparation.Reach reach) {
    return of(channel).filter(recipe -> recipe.reach.compareTo(reach) > 0).isEmpty();
  }

  /** Refuses a channel for whoever cuts a record into pieces and derives each alone. */
  public static void requireWithin(Channel channel, Preparation.Reach reach) {
    if (!isWithin(channel, reach)) {
      throw new Refusal(
          of(channel).orElseThrow().because,
          " needs the whole record, so the channel cannot be derived from its pieces");
    }
  }

  /** Returns this recipe, reaching at least so far. */
  Recipe reaching(Preparation.Reach further, Object... cause) {
    return further.compareTo(reach) > 0 ? new Recipe(text, further, Message.of(cause)) : this;
  }
}

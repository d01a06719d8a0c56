package dev.rainflow.analysis.internal.derive;

import dev.rainflow.io.Channel;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** A channel that no reader describes: a derived one, or one whose samples are pushed in. */
public record PlainChannel(
    int number,
    String name,
    String unit,
    String description,
    OptionalLong rows,
    OptionalDouble step,
    boolean hasTime,
    Optional<LocalDateTime> firstDate,
    Optional<ZoneOffset> zoneOffset,
    boolean hasStamps,
    Optional<Recipe> recipe)
    implements Channel {

  /** Returns a derived channel on the time axis of another. */
  static PlainChannel beside(Channel like, int number, Derivation.Output output, Recipe recipe) {
    return new PlainChannel(
        number,
        output.name(),
        output.unit(),
        output.description(),
        like.rows(),
        like.step(),
        like.hasTime(),
        like.firstDate(),
        like.zoneOffset(),
        like.hasStamps(),
        Optional.of(recipe));
  }

  @Override
  public Role role() {
    return Role.DATA;
  }
}

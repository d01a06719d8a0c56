package dev.rainflow.archive.internal.write;

import dev.rainflow.RainflowContext;
import dev.rainflow.archive.Windowing;
import dev.rainflow.archive.internal.store.FragmentValues;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One channel's fragments from one source, and what the archive checks them by.
 *
 * @param fileUnit the unit before scaling
 * @param recipe how it was derived or filtered; empty for a channel as it was recorded
 * @param fragments in the order of time
 * @param namesakes if the source repeats the channel's name, the numbers of all columns that have
 *     it
 */
public record ChannelCounts(
    String name,
    String unit,
    String fileUnit,
    double scale,
    double offset,
    String recipe,
    Windowing windowing,
    List<FragmentValues> fragments,
    List<Integer> namesakes,
    StepLimit stepLimit)
    implements Serializable {
  public ChannelCounts withName(String stored) {
    return new ChannelCounts(
        stored, unit, fileUnit, scale, offset, recipe, windowing, fragments, namesakes, stepLimit);
  }

  public ChannelCounts withCalibration(String recordedIn, double factor) {
    return new ChannelCounts(
        name, unit, recordedIn, factor, offset, recipe, windowing, fragments, namesakes, stepLimit);
  }

  public ChannelCounts withRecipe(String made) {
    return new ChannelCounts(
        name, unit, fileUnit, scale, offset, made, windowing, fragments, namesakes, stepLimit);
  }

  /** Refuses a count that could not be joined, which would spoil every query of its period. */
  public void requireJoinable() {
    try (RainflowContext context = windowing.contextBuilder().openConfined()) {
      fragments.forEach(fragment -> context.reset().resume(fragment.count()));
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw refusal("a count was not made by its windowing's context: ", Message.from(e));
    }
  }

  public boolean hasGap() {
    return IntStream.range(1, fragments.size())
        .anyMatch(i -> !fragments.get(i - 1).leadsInto(fragments.get(i), false));
  }

  long first() {
    return fragments.getFirst().first();
  }

  long last() {
    return fragments.getLast().last();
  }

  /** Returns a note on this channel, which names no file yet. */
  Remark note(Object... parts) {
    return Remark.on("", Note.Kind.OTHER, parts).inChannel(name);
  }

  ChannelRefusal refusal(Object... parts) {
    return new ChannelRefusal(name, Message.of(parts), false);
  }
}

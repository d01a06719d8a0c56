package dev.rainflow.archive;

import dev.rainflow.RainflowContext;
import dev.rainflow.archive.internal.Deposit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stores sources one by one, and keeps track of what replacing leaves behind. */
final class Adds implements Deposit {
  private final Database database;
  private final boolean replace;
  private final List<Leftover> leftovers = new ArrayList<>();
  private final Set<Long> renewedSources = new HashSet<>();

  Adds(Database database, boolean replace) {
    this.database = database;
    this.replace = replace;
  }

  @Override
  public List<Added> add(String source, List<ChannelWindows> channels) throws IOException {
    Objects.requireNonNull(source);
    channels.forEach(Adds::requireJoinable);
    return add(source, null, channels);
  }

  /** The stamp tells later whether the source has changed. */
  List<Added> add(String source, @Nullable String stamp, List<ChannelWindows> channels)
      throws IOException {
    List<String> names = channels.stream().map(ChannelWindows::name).toList();
    List<Added> added = new ArrayList<>();
    List<Leftover> left = new ArrayList<>();
    long sourceId =
        database.write(() -> {
          if (replace) {
            database.execute(
                "CREATE INDEX IF NOT EXISTS fragments_by_source ON fragments (source, channel, first_time)");
          }
          database.execute("INSERT OR IGNORE INTO sources (name) VALUES (?)", source);
          long id = database.number("SELECT id FROM sources WHERE name = ?", source);
          for (ChannelWindows data : channels) {
            Merge merge = new Merge(data, id, replace);
            added.add(merge.into(database, names));
            left.addAll(
                replace ? Leftover.find(database, data, id, merge.displacedSources) : List.of());
          }
          database.execute("UPDATE sources SET stamp = ? WHERE id = ?", stamp, id);
          return id;
        });
    if (replace) {
      leftovers.addAll(left);
      renewedSources.add(sourceId);
    }
    return List.copyOf(added);
  }

  @Override
  public List<String> leftovers() throws IOException {
    return leftovers(null);
  }

  /** They are looked at again, since a later file may have replaced what an earlier one left. */
  List<String> leftovers(@Nullable String onlyChannel) throws IOException {
    if (leftovers.isEmpty()) {
      return List.of();
    }
    return database.read(() -> {
      Set<String> sentences = new LinkedHashSet<>();
      for (Leftover each : leftovers) {
        if ((onlyChannel == null || onlyChannel.equals(each.channel().name()))
            && (each.own() || !renewedSources.contains(each.source()))) {
          each.describe(database).ifPresent(sentences::add);
        }
      }
      return List.copyOf(sentences);
    });
  }

  /** A count that could not be joined would spoil every query of its period. */
  private static void requireJoinable(ChannelWindows data) {
    try (RainflowContext context = data.windowing().contextBuilder().openConfined()) {
      data.fragments().forEach(fragment -> context.reset().resume(fragment.count()));
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new IllegalArgumentException(
          "channel "
              + data.name()
              + ": a count was not made by its windowing's context: "
              + e.getMessage(),
          e);
    }
  }
}

package dev.rainflow.archive.internal.write;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.derive.Recipe;
import dev.rainflow.archive.Windowing;
import dev.rainflow.archive.internal.store.ChannelRow;
import dev.rainflow.archive.internal.store.Database;
import dev.rainflow.archive.internal.time.Micros;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The rules for what may be added to a channel, and for when a new one is made. */
final class ChannelAdmission {
  private final Database database;

  /** The stored channels' names, by what is left of them without a unit. */
  private final Map<String, List<String>> byBareName = new HashMap<>();

  private long lastIndexed;
  private boolean indexed;
  private Set<String> companions = Set.of();

  ChannelAdmission(Database database) {
    this.database = database;
  }

  /** Starts on a source's transaction. */
  void begin(List<ChannelCounts> channels) {
    companions = channels.stream().map(ChannelCounts::name).collect(Collectors.toSet());
    indexed = false;
  }

  /** Returns the channel's row, which is new or has been checked against the data. */
  ChannelRow admit(ChannelCounts data, Consumer<Remark> notes) throws SQLException, IOException {
    Windowing given = data.windowing();
    ChannelRow known = ChannelRow.find(database, data.name()).orElse(null);
    if (known == null) {
      requireOwnName(data);
      ChannelRow made =
          ChannelRow.insert(
              database, data.name(), data.unit(), data.fileUnit(), data.scale(), given);
      if (data.offset() != 0) {
        made.setOffset(database, data.offset());
      }
      if (!data.recipe().isEmpty()) {
        made.setRecipe(database, data.recipe());
      }
      return made;
    }
    requireSameRecipe(known, data);
    UnitCheck.requireSame(known, data, notes);
    Windowing stored = known.windowing();
    requireSame(data, option("--window", "the window"), length(stored), length(given));
    requireSame(data, option("--gate", "the gate"), stored.gate(), given.gate());
    requireSame(data, option("--classes", "the classes"), classes(stored), classes(given));
    return known;
  }

  /** Brings a channel's row up to date with data that has been stored. */
  void follow(ChannelRow channel, ChannelCounts data, Consumer<Remark> notes)
      throws SQLException, IOException {
    Optional<String> earlier = data.recipe().isEmpty() ? Optional.of("") : channel.recipe(database);
    if (!earlier.equals(Optional.of(data.recipe()))) {
      channel.setRecipe(database, data.recipe());
      notes.accept(
          data.note(
              earlier.isEmpty()
                  ? "how its earlier data was derived was not recorded, and is taken to be as now"
                  : "it is now "
                      + made(data.recipe())
                      + ", and was "
                      + made(earlier.get())
                      + "; a step between the files counts as a load"));
    }
    double offset = channel.offset(database);
    if (offset != data.offset()) {
      channel.setOffset(database, data.offset());
      notes.accept(
          data.note(
              "its ",
              option("--offset"),
              " is " + data.offset() + " and the earlier one was " + offset,
              "; unless that makes up for a new zero, the step between the files counts as a load"));
    }
    List<Double> stored = channel.windowing().exponents();
    List<Double> common = stored.stream().filter(data.windowing().exponents()::contains).toList();
    if (!common.equals(stored)) {
      channel.setExponents(database, common);
      notes.accept(
          data.note(
              "the earlier windows have exact sums for m = "
                  + stored
                  + ", and all together now for "
                  + common));
    }
    // Where the unit has a name, the next add is checked against the latest calibration.
    if (!channel.unit().isEmpty()
        && !data.unit().isEmpty()
        && (channel.fileUnit().isEmpty() || !data.fileUnit().isEmpty())) {
      channel.setCalibration(database, data.fileUnit(), data.scale());
    }
  }

  private void requireSameRecipe(ChannelRow known, ChannelCounts data)
      throws SQLException, IOException {
    // Tower moments are the only derived channels that were stored before recipes were.
    String stored =
        known.recipe(database).orElse(data.recipe().startsWith(Recipe.TOWER) ? data.recipe() : "");
    // Their gauges may be calibrated anew from add to add, which released programs rely on.
    boolean tower = stored.startsWith(Recipe.TOWER) && data.recipe().startsWith(Recipe.TOWER);
    if (!tower && !stored.equals(data.recipe())) {
      throw data.refusal(
          "it is " + made(data.recipe()) + ", but in the archive it is " + made(stored),
          "; make it in the same way, or give it another name");
    }
  }

  private static String made(String recipe) {
    return recipe.isEmpty() ? "as recorded" : "made by " + recipe;
  }

  /** A column's heading may hold its unit, so that another unit makes another name. */
  private void requireOwnName(ChannelCounts data) throws SQLException, IOException {
    // Once, before this transaction makes a channel that a rollback would take away again.
    for (ChannelRow row :
        indexed ? List.<ChannelRow>of() : ChannelRow.after(database, lastIndexed)) {
      byBareName
          .computeIfAbsent(bareName(row.name(), row.fileUnit(), row.unit()), _ -> new ArrayList<>())
          .add(row.name());
      lastIndexed = row.id();
    }
    indexed = true;
    for (String other :
        byBareName.getOrDefault(bareName(data.name(), data.fileUnit(), data.unit()), List.of())) {
      if (!companions.contains(other)) {
        throw data.refusal(
            "the archive has "
                + other
                + ", whose heading differs in its unit alone; if they are one gauge, give it that name by ",
            option("an alias in --settings", "alias(...)"),
            " and convert it with ",
            option("--scale"),
            " and ",
            option("--unit"),
            ", or else give it another name");
      }
    }
  }

  private static String bareName(String name, String... units) {
    String bare = name;
    for (String unit : units) {
      bare = bare.replace("[" + unit + "]", "").replace("(" + unit + ")", "");
    }
    return bare.strip();
  }

  private static void requireSame(
      ChannelCounts data, Message setting, Object stored, Object given) {
    if (!stored.equals(given)) {
      throw data.refusal(
          "the archive holds it with ",
          setting,
          " " + stored + ", not " + given + "; give the same, or use another archive");
    }
  }

  private static String length(Windowing windowing) {
    return Micros.seconds(Micros.of(windowing.window())) + "s";
  }

  private static String classes(Windowing windowing) {
    return windowing
        .classes()
        .map(each -> each.count() + " of width " + each.width() + " from " + (each.offset() + 0.0))
        .orElse("none");
  }
}

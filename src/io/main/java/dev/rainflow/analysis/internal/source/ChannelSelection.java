package dev.rainflow.analysis.internal.source;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.derive.Derivation;
import dev.rainflow.analysis.internal.source.ChannelPattern.Fit;
import dev.rainflow.analysis.internal.step.Steps;
import dev.rainflow.io.Channel;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.UnknownChannelException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.message.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Picks channels from a file.
 *
 * @param everything whether the default includes time and counters
 * @param inputSteps gives what is done to an input of a derivation first, by its label
 */
public record ChannelSelection(
    List<String> patterns,
    List<Integer> columns,
    Aliases aliases,
    boolean everything,
    List<Derivation> derivations,
    Function<String, Steps> inputSteps) {
  private static final Message LISTING = option(" (info lists all)", " (the header lists all)");

  /** Returns whether no channel is named, so that all that hold data are taken. */
  public boolean takesDefaults() {
    return patterns.isEmpty() && columns.isEmpty();
  }

  /** Returns the channels in the order asked for, and tells what could not be found. */
  List<SelectedChannel> choose(
      String file, List<SelectedChannel> all, Consumer<RecordingException> problems) {
    Set<SelectedChannel> picked = new LinkedHashSet<>();
    for (String pattern : patterns) {
      List<SelectedChannel> matches = bestFits(pattern, all);
      if (matches.isEmpty()) {
        problems.accept(
            new UnknownChannelException(file, pattern, new Refusal(unknown(pattern, all))));
      }
      picked.addAll(matches);
    }
    for (int column : columns) {
      if (column >= 1 && column <= all.size()) {
        picked.add(all.get(column - 1));
      } else {
        problems.accept(
            new UnknownChannelException(
                file,
                String.valueOf(column),
                new Refusal(
                    "there is no column " + column + "; they run from 1 to " + all.size())));
      }
    }
    if (takesDefaults()) {
      for (SelectedChannel each : all) {
        Channel.Role role = each.channel().role();
        if (everything ? role != Channel.Role.OTHER : role == Channel.Role.DATA) {
          picked.add(each);
        }
      }
      if (picked.isEmpty() && !everything) {
        problems.accept(
            new ReadFailure(
                file,
                "no channel holds data; ",
                option(
                    "info shows how the columns were read, and -c picks any",
                    "the header shows how the columns were read, and channel(...) picks any")));
      }
    }
    List<SelectedChannel> numeric = new ArrayList<>();
    for (SelectedChannel each : picked) {
      if (each.channel().role() == Channel.Role.OTHER) {
        problems.accept(new RecordingException(file, withoutNumbers(each)));
      } else {
        numeric.add(each);
      }
    }
    return numeric;
  }

  List<SelectedChannel> named(List<Channel> channels) {
    Map<String, List<Integer>> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Channel channel : channels) {
      String name = aliases.nameOf(channel.name());
      names.add(name);
      uses.computeIfAbsent(name, _ -> new ArrayList<>()).add(channel.number());
    }
    List<SelectedChannel> all = new ArrayList<>();
    Map<String, Integer> met = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Channel channel = channels.get(i);
      List<Integer> namesakes = uses.getOrDefault(name, List.of());
      String label = namesakes.size() > 1 ? name + " #" + channel.number() : name;
      all.add(
          new SelectedChannel(
              channel, name, label, met.merge(name, 1, Integer::sum) - 1, namesakes));
    }
    return all;
  }

  /** A glob passes over time, counters and text; a name does not. */
  static List<SelectedChannel> bestFits(String pattern, List<SelectedChannel> all) {
    Fit best = Fit.GLOB;
    List<SelectedChannel> matches = new ArrayList<>();
    for (SelectedChannel each : all) {
      Fit fit = Fit.NONE;
      for (String name : List.of(each.label(), each.name(), each.channel().name())) {
        Fit other = ChannelPattern.fit(pattern, name);
        fit = other.compareTo(fit) > 0 ? other : fit;
      }
      if (fit.compareTo(best) > 0) {
        best = fit;
        matches.clear();
      }
      if (fit == best && (fit != Fit.GLOB || each.channel().role() == Channel.Role.DATA)) {
        matches.add(each);
      }
    }
    return matches;
  }

  static String withoutNumbers(SelectedChannel each) {
    String why = each.channel().description();
    return "channel "
        + each.label()
        + " holds no numbers"
        + (why.isEmpty() ? "" : " (" + why + ")");
  }

  static Message unknown(String pattern, List<SelectedChannel> all) {
    return Message.of(
        "no channel is named '" + pattern + "'",
        NearestNames.suggest(pattern, all.stream().map(SelectedChannel::label).toList()),
        pattern.matches("\\d+")
            ? Message.of("; ", option("--column"), " picks by number")
            : LISTING);
  }
}

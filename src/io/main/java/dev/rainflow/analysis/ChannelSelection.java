package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.source.ChannelPattern;
import dev.rainflow.analysis.internal.source.ChannelPattern.Fit;
import dev.rainflow.analysis.internal.source.NearestNames;
import dev.rainflow.io.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Picks channels from a file.
 *
 * @param aliases from a name in a file to the name that it goes by
 * @param everything whether the default includes time and counters
 */
record ChannelSelection(
    List<String> patterns, List<Integer> columns, Map<String, String> aliases, boolean everything) {

  /** Returns the channels in the order asked for, and tells what could not be found. */
  List<Chosen> choose(List<Channel> channels, Consumer<String> problems) {
    List<Chosen> all = named(channels);
    Set<Chosen> picked = new LinkedHashSet<>();
    for (String pattern : patterns) {
      List<Chosen> matches = bestFits(pattern, all);
      if (matches.isEmpty()) {
        problems.accept(unknown(pattern, all));
      }
      picked.addAll(matches);
    }
    for (int column : columns) {
      if (column >= 1 && column <= all.size()) {
        picked.add(all.get(column - 1));
      } else {
        problems.accept("there is no column " + column + "; they run from 1 to " + all.size());
      }
    }
    if (patterns.isEmpty() && columns.isEmpty()) {
      for (Chosen chosen : all) {
        Channel.Role role = chosen.channel().role();
        if (everything ? role != Channel.Role.OTHER : role == Channel.Role.DATA) {
          picked.add(chosen);
        }
      }
      if (picked.isEmpty() && !everything) {
        problems.accept(
            "no channel holds data; info shows how the columns were read, and -c picks any");
      }
    }
    List<Chosen> numeric = new ArrayList<>();
    for (Chosen chosen : picked) {
      if (chosen.channel().role() == Channel.Role.OTHER) {
        String why = chosen.channel().description();
        problems.accept(
            "channel "
                + chosen.label()
                + " holds no numbers"
                + (why.isEmpty() ? "" : " (" + why + ")"));
      } else {
        numeric.add(chosen);
      }
    }
    return numeric;
  }

  List<Chosen> named(List<Channel> channels) {
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Channel channel : channels) {
      String name = aliasOf(channel.name());
      names.add(name);
      uses.put(name, uses.getOrDefault(name, 0) + 1);
    }
    List<Chosen> all = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Channel channel = channels.get(i);
      all.add(
          new Chosen(
              channel,
              name,
              uses.getOrDefault(name, 0) > 1 ? name + " #" + channel.number() : name));
    }
    return all;
  }

  private String aliasOf(String name) {
    Fit best = Fit.NONE;
    String alias = name;
    for (Map.Entry<String, String> entry : aliases.entrySet()) {
      Fit fit = ChannelPattern.fit(entry.getKey(), name);
      if (fit.compareTo(best) > 0) {
        best = fit;
        alias = entry.getValue();
      }
    }
    return alias;
  }

  /** A glob passes over time, counters and text; a name does not. */
  private static List<Chosen> bestFits(String pattern, List<Chosen> all) {
    Fit best = Fit.GLOB;
    List<Chosen> matches = new ArrayList<>();
    for (Chosen chosen : all) {
      Fit fit = Fit.NONE;
      for (String name : List.of(chosen.label(), chosen.name(), chosen.channel().name())) {
        Fit other = ChannelPattern.fit(pattern, name);
        fit = other.compareTo(fit) > 0 ? other : fit;
      }
      if (fit.compareTo(best) > 0) {
        best = fit;
        matches.clear();
      }
      if (fit == best && (fit != Fit.GLOB || chosen.channel().role() == Channel.Role.DATA)) {
        matches.add(chosen);
      }
    }
    return matches;
  }

  static String unknown(String pattern, List<Chosen> all) {
    List<String> nearest = NearestNames.to(pattern, all.stream().map(Chosen::label).toList());
    return ("no channel is named '" + pattern + "'")
        + (nearest.isEmpty() ? "" : "; the nearest: '" + String.join("', '", nearest) + "'")
        + (pattern.matches("\\d+") ? "; --column picks by number" : " (info lists all)");
  }
}

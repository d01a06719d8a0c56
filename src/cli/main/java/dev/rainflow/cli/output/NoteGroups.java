package dev.rainflow.cli.output;

import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Remark;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers notes, so that one that holds for many files or channels is said once. */
public final class NoteGroups {
  private static final int MANY = 3;
  private static final int MOST_NAMES = 5;

  private record Topic(String text, boolean onFile, boolean onChannel) {}

  /** The files that each channel has the note in; a note on no channel has the name "". */
  private final Map<Topic, Map<String, Set<String>>> groups = new LinkedHashMap<>();

  public void add(Note note) {
    String text = Remark.of(note).text().forCommandLine();
    groups
        .computeIfAbsent(
            new Topic(text, !note.file().isEmpty(), note.channel().isPresent()),
            _ -> new LinkedHashMap<>())
        .computeIfAbsent(note.channel().orElse(""), _ -> new LinkedHashSet<>())
        .add(note.file());
  }

  /** Returns the sentences in the order in which they first came, and forgets them. */
  public List<String> drain() {
    List<String> sentences = new ArrayList<>();
    groups.forEach((topic, filesByChannel) -> {
      // Channels go together only if they have it in the same files, so no pair is named wrongly.
      Map<Set<String>, List<String>> channelsByFiles = new LinkedHashMap<>();
      filesByChannel.forEach((channel, files) ->
          channelsByFiles.computeIfAbsent(files, _ -> new ArrayList<>()).add(channel));
      channelsByFiles.forEach((files, channels) -> {
        for (String file : topic.onFile ? subjects(files, "", "files") : List.of("")) {
          for (String channel :
              topic.onChannel ? subjects(channels, "channel ", "channels") : List.of("")) {
            sentences.add(file + channel + topic.text);
          }
        }
      });
    });
    groups.clear();
    return sentences;
  }

  /** Returns a few names each alone, and many as one phrase with their number. */
  private static List<String> subjects(Collection<String> names, String one, String many) {
    if (names.size() < MANY) {
      return names.stream().map(name -> one + name + ": ").toList();
    }
    return List.of(counted(names, many) + ": ");
  }

  /** Returns a phrase such as "7 files (a, b, c, d, e, ...)". */
  public static String counted(Collection<String> names, String plural) {
    String first = String.join(", ", names.stream().limit(MOST_NAMES).toList());
    return names.size()
        + " "
        + plural
        + " ("
        + first
        + (names.size() > MOST_NAMES ? ", ...)" : ")");
  }
}

package dev.rainflow.io.internal.bladed;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.spi.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keywords of a Bladed header, or of one of its axes, with their values. */
final class HeaderSection {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("FILE ACCESS FORM RECL FORMAT CONTENT CONFIG NDIMENS DIMENS GENLAB VARIAB VARUNIT"
                  + " AXISLAB AXIUNIT AXIMETH AXIVAL AXITICK MIN STEP NVARS HEADREC VAROFFSET VARSCALE")
              .split(" "));

  /** The lines are the rest of the keyword's own, and those after it that have no keyword. */
  private record Entry(int line, List<String> lines) {}

  private final HeaderLines source;
  private final Map<String, Entry> entries = new HashMap<>();

  private HeaderSection(HeaderLines source) {
    this.source = source;
  }

  /** Returns the entries before the first axis, then those of each axis. */
  static List<HeaderSection> read(Path file) throws IOException {
    HeaderLines source = new HeaderLines(file);
    List<HeaderSection> sections = new ArrayList<>(List.of(new HeaderSection(source)));
    List<String> lines = new ArrayList<>();
    for (String line = source.next(); line != null; line = source.next()) {
      String text = line.strip();
      String word = text.substring(0, wordEnd(text, 0));
      if (word.equals("ULOADS") || sections.size() > Limits.NESTING) {
        break;
      }
      if (word.equals("AXISLAB")) {
        sections.add(new HeaderSection(source));
      }
      if (source.endsInLine() && (word.equals("STEP") || word.equals("MIN"))) {
        throw source.error(source.number(), "the file is cut off inside the value of " + word);
      }
      if (KEYWORDS.contains(word)) {
        lines = new ArrayList<>();
        boolean ofAxis = word.startsWith("AXI") || word.equals("MIN") || word.equals("STEP");
        HeaderSection section = ofAxis ? sections.getLast() : sections.getFirst();
        section.entries.putIfAbsent(word, new Entry(source.number(), lines));
        text = text.substring(word.length());
      }
      lines.add(text);
    }
    return sections;
  }

  /** Returns a keyword's values, from as many lines as it takes to have so many. */
  List<String> list(String keyword, long expected) {
    List<String> items = new ArrayList<>();
    Entry entry = entries.get(keyword);
    for (int i = 0; entry != null && i < entry.lines().size() && items.size() < expected; i++) {
      split(entry.lines().get(i), items);
    }
    return items;
  }

  /** Returns a keyword's values, and fails unless there are so many. */
  List<String> exactly(String keyword, long expected) throws RecordingException {
    List<String> items = list(keyword, expected);
    if (items.size() != expected) {
      throw error(keyword, "has " + items.size() + " values, where " + expected + " are expected");
    }
    return items;
  }

  /** Returns a keyword's first value, or an empty string. */
  String first(String keyword) {
    List<String> items = list(keyword, 1);
    return items.isEmpty() ? "" : items.getFirst();
  }

  RecordingException error(String keyword, String problem) {
    Entry entry = entries.get(keyword);
    return entry == null
        ? source.error(
            source.number(),
            "there is no " + keyword + " up to here; the file is cut off, or no Bladed header")
        : source.error(entry.line(), keyword + " " + problem);
  }

  private static void split(String line, List<String> items) {
    int at = 0;
    while (at < line.length()) {
      if (line.charAt(at) <= ' ') {
        at++;
      } else if (line.charAt(at) == '\'') {
        int end = closingQuote(line, at + 1);
        items.add(HeaderLines.name(line.substring(at + 1, end).replace("''", "'")));
        at = end + 1;
      } else {
        int end = wordEnd(line, at);
        items.add(HeaderLines.name(line.substring(at, end)));
        at = end;
      }
    }
  }

  /** A quote that no blank follows is an apostrophe in the name. */
  private static int closingQuote(String line, int from) {
    for (int at = from; at < line.length(); at++) {
      if (line.startsWith("''", at)) {
        at++;
      } else if (line.charAt(at) == '\'' && wordEnd(line, at) == at + 1) {
        return at;
      }
    }
    return line.length();
  }

  private static int wordEnd(String line, int from) {
    int end = from;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
    return end;
  }
}

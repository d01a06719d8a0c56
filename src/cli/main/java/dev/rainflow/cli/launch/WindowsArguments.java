package dev.rainflow.cli.launch;

import java.util.ArrayList;
import java.util.List;

/** Splits a command line by the rules of Microsoft's C runtime. */
final class WindowsArguments {
  private WindowsArguments() {}

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      boolean separates = !quoted && (next == ' ' || next == '\t');
      if (next == '"') {
        // Backslashes escape only before a quote, and there count in pairs.
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append('"');
        } else if (quoted && line.startsWith("\"", i + 1)) {
          word.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
      } else if (!separates) {
        word.append(next);
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
      }
      inWord = !separates;
      backslashes = next == '\\' ? backslashes + 1 : 0;
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }
}

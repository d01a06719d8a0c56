package dev.rainflow.analysis.internal.source;

import dev.rainflow.analysis.internal.source.ChannelPattern.Fit;
import java.util.List;
import java.util.Map;

/** The names that channels go by, in place of those in their files. Immutable. */
public final class Aliases {
  private final List<String> patterns;
  private final List<String> names;
  private final PatternIndex index;

  /** Takes the name for each pattern. Of two that fit equally well, the earlier wins. */
  public Aliases(Map<String, String> namesByPattern) {
    patterns = List.copyOf(namesByPattern.keySet());
    names = List.copyOf(namesByPattern.values());
    index = new PatternIndex(patterns);
  }

  String nameOf(String inFile) {
    Fit best = Fit.NONE;
    String name = inFile;
    for (int i : index.candidates(inFile)) {
      Fit fit = ChannelPattern.fit(patterns.get(i), inFile);
      if (fit.compareTo(best) > 0) {
        best = fit;
        name = names.get(i);
      }
    }
    return name;
  }
}

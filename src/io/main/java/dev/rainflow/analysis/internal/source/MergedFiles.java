package dev.rainflow.analysis.internal.source;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.Formats;
import dev.rainflow.io.internal.TableRecording;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Files whose channels are set side by side, as one recording.
 *
 * @param required those that must open; any other was found beside them, and may be left out
 */
public record MergedFiles(String name, List<Input> files, List<Input> required) {
  /** Which inputs become one. */
  public enum Rule {
    NONE,
    /** A file of a run stands for the whole run, and inputs stay apart. */
    RUNS,
    /** Those of one run; of the others, those of one folder, and those that were named. */
    ALL
  }

  /** Returns the inputs that the given ones become, in the order of their first files. */
  static List<Input> group(List<Input> inputs, Rule rule, Analysis.Listener<?> listener) {
    if (rule == Rule.NONE) {
      return inputs;
    }
    Map<Object, List<Input>> groups = new LinkedHashMap<>();
    Map<Input, List<Path>> runs = new HashMap<>();
    for (Input input : inputs) {
      Path file = input.file();
      try {
        List<Path> run = file == null ? List.of() : Formats.runOf(file);
        runs.put(input, run);
        Object key = file != null && input.isFoundInFolder() ? file.resolveSibling("") : "named";
        key = rule == Rule.RUNS ? input : run.isEmpty() ? key : run;
        groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(input);
      } catch (IOException e) {
        input.report(e, listener);
      }
    }
    return groups.values().stream()
        .map(group -> merge(group, runs.getOrDefault(group.getFirst(), List.of())))
        .toList();
  }

  private static Input merge(List<Input> group, List<Path> run) {
    Input first = group.getFirst();
    Path file = first.file();
    if (group.size() > 1) {
      return Input.of(new MergedFiles(Input.label(group, " & "), group, group));
    } else if (file == null || run.size() < 2) {
      return first;
    }
    List<Path> own = Formats.filesOf(file);
    List<Input> files =
        run.stream()
            .map(each -> own.contains(each) ? first : Input.of(each, each.toString(), true))
            .toList();
    return Input.of(new MergedFiles(first.name(), files, group));
  }

  long size() {
    return files.stream().mapToLong(Input::size).sum();
  }

  TableRecording open(ReadOptions options) throws IOException {
    Remarks remarks = new Remarks(name, options);
    List<TableRecording> parts = new ArrayList<>();
    try {
      for (Input file : files) {
        try {
          parts.add(file.open(options));
        } catch (RecordingException e) {
          if (required.contains(file)) {
            throw e;
          }
          remarks.note("a file of its run is left out: ", Message.from(e));
        }
      }
      return new TableRecording(name, parts, remarks);
    } catch (IOException | RuntimeException e) {
      for (TableRecording part : parts) {
        part.close();
      }
      throw e;
    }
  }
}

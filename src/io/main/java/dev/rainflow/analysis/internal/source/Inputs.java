package dev.rainflow.analysis.internal.source;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.io.Note;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns what the user named into the files and pipes of one run. */
public final class Inputs implements AutoCloseable {
  /** A file, a folder or a stream, as the user named it. */
  public sealed interface Given {}

  public record GivenPath(Path path, String name) implements Given {}

  /** Every analysis that a builder makes shares the flag, as it does the stream. */
  public record GivenStream(InputStream stream, String name, AtomicBoolean taken) implements Given {
    public GivenStream(InputStream stream, String name) {
      this(stream, name, new AtomicBoolean());
    }

    InputStream take() {
      if (taken.getAndSet(true)) {
        throw new IllegalStateException(
            name + " is a stream, and an earlier run has read from it; save it to a file first");
      }
      return stream;
    }
  }

  private final Analysis.Listener<?> listener;
  private final List<Input> inputs = new ArrayList<>();

  public Inputs(Analysis.Listener<?> listener) {
    this.listener = listener;
  }

  /** Returns the recordings that the inputs make. */
  public List<Input> list(MergedFiles.Rule merge) {
    return MergedFiles.group(inputs, merge, listener);
  }

  /** Inputs that will be joined, in time or side by side, are all checked to be recordings. */
  public void find(List<Given> given, boolean joined, ReadOptions options) {
    Set<Path> named = new HashSet<>();
    for (Given each : given) {
      if (each instanceof GivenPath file) {
        named.add(file.path());
      }
    }
    for (Given each : given) {
      if (each instanceof GivenStream pipe) {
        inputs.add(Input.of(pipe.take(), pipe.name()));
      } else if (each instanceof GivenPath file) {
        add(file, named, joined, options);
      }
    }
    // Among several inputs a pipe may be surveyed by one thread and counted by another.
    for (Input input : inputs.size() > 1 ? inputs : List.<Input>of()) {
      try {
        input.copyAll();
      } catch (IOException e) {
        input.report(e, listener);
        close();
        inputs.clear();
        return;
      }
    }
  }

  @Override
  public void close() {
    for (Input input : inputs) {
      try {
        input.close();
      } catch (IOException e) {
        listener.noted(
            Remark.on(
                input.name(), Note.Kind.OTHER, "its temporary copy could not be removed: " + e));
      }
    }
  }

  private void add(GivenPath given, Set<Path> named, boolean joined, ReadOptions options) {
    Path path = given.path();
    if (Files.isDirectory(path)) {
      addFolder(path, joined, options);
    } else if (named.size() > 1 && Folders.isSecondOfPair(path, named)) {
      listener.noted(
          Remark.on(
              given.name(),
              Note.Kind.LEFT_OUT,
              "read with its header file, so the pair counts once"));
    } else {
      inputs.add(Input.of(path, given.name(), false));
    }
  }

  /** Files are opened here only until one is a recording, unless they must all be for joining. */
  private void addFolder(Path folder, boolean joined, ReadOptions options) {
    boolean found = false;
    for (Path file : Folders.filesIn(folder, listener::failed)) {
      Input input = Input.of(file, file.toString(), true);
      if ((found && !joined) || mayBeRecording(input, options)) {
        inputs.add(input);
        found = true;
      }
    }
    if (!found) {
      listener.failed(
          new RecordingException(folder.toString(), "there is no recording in this folder"));
    }
  }

  /** A damaged recording is one too, and fails when its turn comes. */
  private boolean mayBeRecording(Input input, ReadOptions options) {
    try (Recording _ = input.open(options)) {
      return true;
    } catch (IOException e) {
      boolean foreign = e instanceof RecordingException refusal && refusal.isUnrecognised();
      if (foreign) {
        input.report(e, listener);
      }
      return !foreign;
    }
  }
}

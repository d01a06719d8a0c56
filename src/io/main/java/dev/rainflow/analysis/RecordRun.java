package dev.rainflow.analysis;

import dev.rainflow.Classes;
import dev.rainflow.analysis.internal.Words;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the chosen channels of one record through their tasks, on one thread. */
final class RecordRun<R> implements AutoCloseable {
  private static final int BUFFER = 1 << 14;
  private static final Span NO_SPAN = new Span(0, 0);

  private final Run<R> run;
  private final List<Input> parts;
  private final int threads;
  private final Analysis.Listener<R> listener;
  private final RecordReader reader;
  private final Map<Signal, ChannelTask<R>> tasks = new LinkedHashMap<>();
  private final Set<String> notes = new HashSet<>();
  private final double[] buffer = new double[BUFFER];
  private @Nullable Surveys surveys;

  private record Job<R>(Signal signal, SignalSink<R> sink, Outlet outlet, Lane lane) {}

  RecordRun(Run<R> run, List<Input> parts, int threads, Analysis.Listener<R> listener)
      throws IOException {
    this.run = run;
    this.parts = parts;
    this.threads = threads;
    this.listener = listener;
    this.reader =
        new RecordReader(
            parts,
            run.readOptions().toBuilder().threads(threads).build(),
            run.selection(),
            run.progress(),
            this::note);
  }

  String label() {
    String first = parts.getFirst().name();
    return parts.size() == 1
        ? first
        : first + (parts.size() == 2 ? " + " : " + ... + ") + parts.getLast().name();
  }

  boolean channelByChannel() {
    return run.channelByChannel();
  }

  Recording recording() {
    return reader.first();
  }

  List<Chosen> choose() {
    return run.selection()
        .choose(
            recording().channels(),
            problem -> listener.failure(parts.getFirst().name() + ": " + problem));
  }

  void note(String sentence) {
    if (notes.add(sentence)) {
      listener.note(sentence);
    }
  }

  Span span(Signal signal) {
    return Objects.requireNonNull(surveys).span(signal).orElse(NO_SPAN);
  }

  Span overallSpan(Signal signal) {
    return run.hasOneRecord()
        ? span(signal)
        : run.overallSpans().getOrDefault(signal.name(), NO_SPAN);
  }

  /** Returns the spans by channel name. A channel that fails has none, and says so when counted. */
  Map<String, Span> spans(List<Chosen> chosen) throws IOException {
    Surveys survey = prepare(chosen);
    Map<String, Span> spans = new HashMap<>();
    for (Signal signal : tasks.keySet()) {
      attempt(signal, () -> survey.span(signal).ifPresent(span -> spans.put(signal.name(), span)));
    }
    return spans;
  }

  void count(List<Chosen> chosen) throws IOException {
    prepare(chosen);
    List<Signal> signals = List.copyOf(tasks.keySet());
    if (run.channelByChannel()) {
      for (int i = 0; i < signals.size(); i++) {
        pass(List.of(signals.get(i)), i == signals.size() - 1);
      }
    } else {
      pass(signals, true);
    }
    reader.tellNotes(recording());
  }

  @Override
  public void close() throws IOException {
    tasks.keySet().forEach(Signal::release);
    reader.close();
  }

  private Surveys prepare(List<Chosen> chosen) {
    for (Chosen each : chosen) {
      ChannelTask<R> task = run.taskFor(each.label());
      // Limits and factors that are meant for loads would make nonsense of time and counters.
      boolean bystander =
          run.selection().everything() && each.channel().role() != Channel.Role.DATA;
      Preparation preparation = bystander ? task.preparation().trimmingOnly() : task.preparation();
      tasks.put(new Signal(this, each, preparation), task);
    }
    surveys = new Surveys(reader, List.copyOf(tasks.keySet()), buffer);
    return surveys;
  }

  private void pass(List<Signal> signals, boolean last) throws IOException {
    List<Job<R>> jobs = new ArrayList<>();
    try {
      for (Signal signal : signals) {
        attempt(signal, () -> jobs.add(open(signal)));
      }
      if (jobs.size() == 1 && parts.size() == 1 && takesShortcut(jobs.getFirst())) {
        return;
      }
      List<Lane> lanes = new ArrayList<>();
      for (Job<R> job : jobs) {
        lanes.add(job.lane());
      }
      reader.read(lanes, last);
      for (Job<R> job : jobs) {
        deliver(job.signal(), () -> finish(job));
      }
    } finally {
      for (Job<R> job : jobs) {
        try (TimeTrack _ = job.signal().timeTrack()) {
          job.sink().close();
        }
      }
    }
  }

  private Job<R> open(Signal signal) {
    Preparation preparation = signal.preparation();
    Classes classes = preparation.classes;
    if (classes == null && preparation.classCount > 0) {
      Span span = overallSpan(signal);
      classes = Classes.spanning(preparation.classCount, span.minimum(), span.maximum());
      note(
          ("channel " + signal.name() + ": " + classes.count() + " classes of width ")
              + (Words.number(classes.width()) + " from " + Words.number(classes.offset())));
    }
    signal.classes(classes);
    Conversion conversion =
        new Conversion(signal, Objects.requireNonNull(surveys).trend(signal), classes);
    SignalSink<R> sink = Objects.requireNonNull(tasks.get(signal)).open(signal);
    signal.start();
    Outlet outlet = new Outlet(signal, sink, conversion, buffer);
    return new Job<>(signal, sink, outlet, new Lane(signal, outlet));
  }

  private R finish(Job<R> job) {
    job.lane().requireSuccess();
    return job.sink().finish(job.outlet().coverage());
  }

  private boolean takesShortcut(Job<R> job) throws IOException {
    RawShortcut<R> shortcut = RawShortcut.of(recording(), job.signal(), job.sink());
    if (shortcut != null) {
      deliver(job.signal(), () -> shortcut.count(threads, parts.getFirst(), run.progress()));
    }
    return shortcut != null;
  }

  /** What the listener throws is no failure of the channel, so it is called outside the attempt. */
  private void deliver(Signal signal, Supplier<R> finisher) throws IOException {
    List<R> result = new ArrayList<>(1);
    attempt(signal, () -> result.add(finisher.get()));
    result.forEach(value -> listener.result(signal, value));
  }

  /** Runs a step that may fail its channel alone. */
  private void attempt(Signal signal, Runnable step) throws IOException {
    try {
      step.run();
    } catch (Surveys.ReadFailure e) {
      throw e.reason();
    } catch (RuntimeException e) {
      if (!Lane.failsChannel(e)) {
        throw e;
      }
      listener.failure(Lane.describe(signal, e));
    }
  }
}

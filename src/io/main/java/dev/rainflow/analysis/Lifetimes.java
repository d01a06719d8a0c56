package dev.rainflow.analysis;

import dev.rainflow.Histogram;
import dev.rainflow.HistogramKind;
import dev.rainflow.analysis.internal.Words;
import dev.rainflow.fatigue.Lifetime;
import dev.rainflow.fatigue.LoadCase;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** The work of {@code rainflow lifetime}: each channel's loads and damage over a table of cases. */
public final class Lifetimes {
  /** A channel as the first file that has it shows it, with its count in every file. */
  private record Counted(
      Signal signal, Map<String, CaseCount.Result> byFile, List<GroupLife> groups) {}

  private final CaseTable table;
  private final Analysis analysis;
  private final Function<String, LifetimeSettings> settings;
  private final Consumer<String> notes;
  private final Set<String> told = new LinkedHashSet<>();
  private final List<String> failures = new ArrayList<>();
  private final Map<String, Counted> channels = new LinkedHashMap<>();

  private Lifetimes(
      CaseTable table,
      Analysis analysis,
      Function<String, LifetimeSettings> settings,
      Consumer<String> notes) {
    this.table = table;
    this.analysis = analysis;
    this.settings = settings;
    this.notes = notes;
  }

  /**
   * Counts each file once, or more often for a matrix, and returns the results by channel and then
   * by group.
   *
   * @param analysis says which channels to take and how to read. It has no input, is not changed,
   *     and never concatenates here
   * @param settings gives those for a channel's name or alias; it is called once for each, on any
   *     thread
   * @param notes takes what the user should be told, on this thread
   * @throws IOException if any file or channel fails or is missing, since a lifetime with a case
   *     left out is wrong; or if the life cannot weight the table, which {@link #check} finds
   *     sooner
   * @throws IllegalArgumentException if the analysis has an input
   * @throws ArithmeticException if a load is too large for a double
   * @throws java.util.concurrent.CancellationException if this thread is interrupted, which it then
   *     stays
   */
  public static List<LifetimeResult> run(
      CaseTable table,
      Analysis.Builder analysis,
      Function<String, LifetimeSettings> settings,
      Consumer<String> notes)
      throws IOException {
    Objects.requireNonNull(settings);
    Objects.requireNonNull(notes);
    if (analysis.hasInput()) {
      throw new IllegalArgumentException(
          "the table names the files, so the analysis must have no input");
    }
    Map<String, LifetimeSettings> known = new ConcurrentHashMap<>();
    Analysis.Builder cases = analysis.copy().concatenate(false);
    table.files().forEach(cases::input);
    return new Lifetimes(table, cases.build(), name -> known.computeIfAbsent(name, settings), notes)
        .results();
  }

  /**
   * Checks, without reading a recording, that a life can weight a table.
   *
   * @throws IllegalArgumentException if not, as when the weights sum to 0
   */
  public static void check(CaseTable table, Lifetime life) {
    for (String group : table.groups()) {
      List<LoadCase> cases = new ArrayList<>();
      for (CaseTable.Case row : table.cases(group)) {
        cases.add(new LoadCase(row.measure(), row.value(), List.of(1.0)));
      }
      try {
        var _ = life.weigh(cases);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(place(table, group) + e.getMessage(), e);
      }
    }
  }

  private List<LifetimeResult> results() throws IOException {
    table.notes().forEach(this::note);
    pass(name -> CaseCount.task(settings.apply(name)), this::keep);
    boolean wantsMatrix = false;
    for (Counted channel : channels.values()) {
      weigh(channel);
      wantsMatrix |= settings.apply(channel.signal.name()).matrix != null;
    }
    if (wantsMatrix) {
      pass(name -> matrixTask(settings.apply(name)), this::addToMatrices);
    }
    List<LifetimeResult> results = new ArrayList<>();
    List<String> names = table.groups();
    for (Counted channel : channels.values()) {
      GroupLife first = names.size() > 1 ? channel.groups.getFirst() : null;
      for (int i = 0; i < names.size(); i++) {
        results.add(channel.groups.get(i).result(channel.signal, names.get(i), first));
      }
    }
    return List.copyOf(results);
  }

  private <R> void pass(Function<String, ChannelTask<R>> tasks, BiConsumer<Signal, R> results)
      throws IOException {
    analysis.run(
        tasks,
        new Analysis.Listener<R>() {
          @Override
          public void result(Signal signal, R result) {
            results.accept(signal, result);
          }

          @Override
          public void note(String message) {
            Lifetimes.this.note(message);
          }

          @Override
          public void failure(String message) {
            failures.add(message);
          }
        });
    if (!failures.isEmpty()) {
      int more = failures.size() - 1;
      throw new IOException(
          failures.getFirst()
              + (more > 0 ? " (and " + Words.count(more, "more failure") + ")" : ""));
    }
  }

  private void keep(Signal signal, CaseCount.Result count) {
    Counted channel =
        channels.computeIfAbsent(
            signal.name(), _ -> new Counted(signal, new HashMap<>(), new ArrayList<>()));
    channel.byFile.put(signal.file(), count);
    compareUnits(signal, channel.signal);
  }

  /** Goes by the units in the files, since a scale or a named unit hides that they differ. */
  private void compareUnits(Signal signal, Signal first) {
    String unit = signal.channel().unit();
    String firstUnit = first.channel().unit();
    if (StressUnits.areAlike(unit, firstUnit)) {
      return;
    }
    String difference =
        (signal.file() + ": channel " + signal.name() + " is in '" + unit + "', but in ")
            + (first.file() + " in '" + firstUnit + "'; ");
    if (signal.preparation().unit == null) {
      failures.add(difference + "if both mean the same, say so with --unit");
    } else if (StressUnits.isKnown(unit) && StressUnits.isKnown(firstUnit)) {
      note(difference + "--unit converts nothing, so their numbers are taken as alike");
    }
  }

  private void weigh(Counted channel) throws IOException {
    Signal signal = channel.signal;
    for (Path file : table.files()) {
      if (!channel.byFile.containsKey(file.toString())) {
        throw new RecordingException(
            file.toString(),
            ("it has no channel '" + signal.name() + "', which " + signal.file() + " has; ")
                + "pick the channels with -c, or give aliases in --settings");
      }
    }
    LifetimeSettings chosen = settings.apply(signal.name());
    for (String group : table.groups()) {
      try {
        GroupLife life =
            new GroupLife(
                chosen,
                table.cases(group),
                file -> Objects.requireNonNull(channel.byFile.get(file.toString())));
        channel.groups.add(life);
        life.remarks().forEach(remark -> note(place(table, group) + remark));
      } catch (IllegalArgumentException | ArithmeticException e) {
        throw new IOException(place(table, group) + e.getMessage(), e);
      }
    }
  }

  /** A channel that wants no matrix must still have a task. */
  private static ChannelTask<Histogram> matrixTask(LifetimeSettings settings) {
    return settings.matrix != null
        ? settings.matrix
        : Histograms.builder()
            .counting(settings.counting)
            .bins(Binning.edges(0, Double.MAX_VALUE))
            .build();
  }

  private void addToMatrices(Signal signal, Histogram matrix) {
    if (matrix.kind() == HistogramKind.RANGE_MEAN) {
      Objects.requireNonNull(channels.get(signal.name()))
          .groups
          .forEach(group -> group.addToMatrix(signal.file(), matrix));
    }
  }

  private void note(String message) {
    if (told.add(message)) {
      notes.accept(message);
    }
  }

  private static String place(CaseTable table, String group) {
    return table.name() + ": " + (group.isEmpty() ? "" : "group " + group + ": ");
  }
}

package dev.rainflow.analysis;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.Histogram;
import dev.rainflow.HistogramKind;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.lifetime.CaseCount;
import dev.rainflow.analysis.internal.lifetime.GroupLife;
import dev.rainflow.analysis.internal.lifetime.LifeSpec;
import dev.rainflow.analysis.internal.run.ValueListener;
import dev.rainflow.analysis.internal.step.NameUnit;
import dev.rainflow.analysis.internal.stress.StressUnits;
import dev.rainflow.fatigue.Lifetime;
import dev.rainflow.fatigue.LoadCase;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.ChannelException;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.UnknownChannelException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.message.Refusal;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  /** From this change of the damage on, a note names the repeated residue. */
  private static final double NOTABLE_CHANGE = 0.03;

  /** Hears of a run, on the thread that started it. */
  public interface Listener {
    /** Is told of each file, once. */
    void opened(Analysis.Header header);

    /** Takes what the user should be told. */
    void noted(Note note);
  }

  /** A channel as the first file that has it shows it, with its count in every file. */
  private record ChannelCases(
      Signal signal, Map<String, CaseCount.Result> byFile, List<GroupLife> groups) {}

  private final CaseTable table;
  private final Analysis analysis;
  private final Function<String, LifetimeSettings> settings;
  private final Listener listener;
  private final Set<Object> told = new HashSet<>();
  private final List<RecordingException> failures = new ArrayList<>();
  private final Map<String, ChannelCases> channels = new LinkedHashMap<>();

  private Lifetimes(
      CaseTable table,
      Analysis analysis,
      Function<String, LifetimeSettings> settings,
      Listener listener) {
    this.table = table;
    this.analysis = analysis;
    this.settings = settings;
    this.listener = listener;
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
    Objects.requireNonNull(notes);
    return run(
        table,
        analysis,
        settings,
        new Listener() {
          @Override
          public void opened(Analysis.Header header) {}

          @Override
          public void noted(Note note) {
            notes.accept(note.message());
          }
        });
  }

  /**
   * Runs as {@link #run(CaseTable, Analysis.Builder, Function, Consumer)} does, and tells each
   * file's header, and the notes as values.
   *
   * @throws IOException the first failure, with up to 100 others as suppressed exceptions
   */
  public static List<LifetimeResult> run(
      CaseTable table,
      Analysis.Builder analysis,
      Function<String, LifetimeSettings> settings,
      Listener listener)
      throws IOException {
    Objects.requireNonNull(settings);
    Objects.requireNonNull(listener);
    if (analysis.hasInput()) {
      throw new IllegalArgumentException(
          "the table names the files, so the analysis must have no input");
    }
    Map<String, LifetimeSettings> known = new ConcurrentHashMap<>();
    Analysis.Builder cases = analysis.copy().apart();
    table.files().forEach(cases::input);
    return new Lifetimes(
            table, cases.build(), name -> known.computeIfAbsent(name, settings), listener)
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
        throw Refusal.causedBy(e, table.name() + ": " + inGroup(group));
      }
    }
  }

  private List<LifetimeResult> results() throws IOException {
    table.notes().forEach(text -> note(Remark.on("", Note.Kind.OTHER, text)));
    pass(name -> caseTask(settings.apply(name).spec), this::keep);
    boolean wantsMatrix = false;
    for (ChannelCases channel : channels.values()) {
      weigh(channel);
      wantsMatrix |= settings.apply(channel.signal.name()).matrix != null;
    }
    if (wantsMatrix) {
      pass(name -> matrixTask(settings.apply(name)), this::addToMatrices);
    }
    List<LifetimeResult> results = new ArrayList<>();
    List<String> names = table.groups();
    for (ChannelCases channel : channels.values()) {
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
        new ValueListener<R>() {
          @Override
          public void opened(Analysis.Header header) {
            if (told.add(header.file())) {
              listener.opened(header);
            }
          }

          @Override
          public void result(Signal signal, R result) {
            results.accept(signal, result);
          }

          @Override
          public void noted(Note note) {
            Lifetimes.this.note(note);
          }

          @Override
          public void failed(RecordingException failure) {
            failures.add(failure);
          }
        });
    if (!failures.isEmpty()) {
      if (failures.size() > 1) {
        note(
            Remark.on(
                table.name(),
                Note.Kind.OTHER,
                "besides the first, there " + (failures.size() == 2 ? "is " : "are "),
                MessageFormats.count(failures.size() - 1, "more failure")));
      }
      failures.stream().skip(1).limit(100).forEach(failures.getFirst()::addSuppressed);
      throw failures.getFirst();
    }
  }

  private void keep(Signal signal, CaseCount.Result count) {
    ChannelCases channel =
        channels.computeIfAbsent(
            firstNameOf(signal), _ -> new ChannelCases(signal, new HashMap<>(), new ArrayList<>()));
    channel.byFile.put(signal.file(), count);
    compareUnits(signal, channel.signal);
    if (!signal.state.selected().matches(channel.signal.state.selected())) {
      failures.add(
          new ChannelException(
              signal.file(),
              signal.name(),
              new Refusal(
                  "it is another of the channels of that name than in " + channel.signal.file(),
                  ", since the columns differ; rename them")));
    }
  }

  /** Returns the name that the first file has for a channel, which may spell its unit otherwise. */
  private String firstNameOf(Signal signal) {
    if (!channels.containsKey(signal.name())) {
      for (ChannelCases known : channels.values()) {
        if (known.signal.state.selected().isRespelt(signal.state.selected())
            && !known.signal.file().equals(signal.file())
            && settings
                .apply(known.signal.name())
                .spec
                .equals(settings.apply(signal.name()).spec)) {
          return known.signal.name();
        }
      }
    }
    return signal.name();
  }

  /** Goes by the units in the files, since a scale or a named unit hides that they differ. */
  private void compareUnits(Signal signal, Signal first) {
    String unit = signal.channel().unit();
    String firstUnit = first.channel().unit();
    if (Unit.areSame(unit, firstUnit)) {
      return;
    }
    String difference =
        "channel "
            + signal.name()
            + " is in '"
            + unit
            + "', but in "
            + first.file()
            + " in '"
            + firstUnit
            + "'; ";
    if (signal.state.steps().find(NameUnit.class).isEmpty()) {
      failures.add(
          new ReadFailure(
              signal.file(), difference, "if both mean the same, say so with ", option("--unit")));
    } else if (StressUnits.isKnown(unit) && StressUnits.isKnown(firstUnit)) {
      note(
          Remark.on(
              signal.file(),
              Note.Kind.ASSUMPTION,
              difference,
              option("--unit"),
              " converts nothing, so their numbers are taken as alike"));
    }
  }

  private void weigh(ChannelCases channel) throws IOException {
    Signal signal = channel.signal;
    for (Path file : table.files()) {
      if (!channel.byFile.containsKey(file.toString())) {
        throw new UnknownChannelException(
            file.toString(),
            signal.name(),
            new Refusal(
                "it has no channel '" + signal.name() + "', which " + signal.file() + " has; ",
                option(
                    "pick the channels with -c, or give aliases in --settings",
                    "pick the channels with channel(...), or rename them with alias(...)")));
      }
    }
    LifeSpec chosen = settings.apply(signal.name()).spec;
    for (String group : table.groups()) {
      try {
        GroupLife life =
            new GroupLife(
                chosen,
                table.cases(group),
                file -> Objects.requireNonNull(channel.byFile.get(file.toString())));
        channel.groups.add(life);
        life.remarks()
            .forEach(
                remark -> note(Remark.on(table.name(), Note.Kind.OTHER, inGroup(group), remark)));
        noteRepeating(signal, group, life.factorOfRepeating());
      } catch (IllegalArgumentException | ArithmeticException e) {
        throw new ReadFailure(table.name(), inGroup(group), Message.from(e));
      }
    }
  }

  private void noteRepeating(Signal signal, String group, double factor) {
    if (Math.abs(factor - 1) > NOTABLE_CHANGE) {
      note(
          Remark.on(
                  table.name(),
                  Note.Kind.ASSUMPTION,
                  inGroup(group),
                  "each of the repeats is counted alone; if they follow each other without a break, ",
                  option("--residue repeated", "residueMode(REPEATED)"),
                  " closes the cycles between them, and gives "
                      + MessageFormats.number(factor, 3)
                      + " times the damage")
              .inChannel(signal.name()));
    }
  }

  private static ChannelTask<CaseCount.Result> caseTask(LifeSpec spec) {
    return spec.counting()
        .task((signal, context) -> new CaseCount(spec, signal.scaled(), signal, context));
  }

  /** A channel that wants no matrix must still have a task. */
  private static ChannelTask<Histogram> matrixTask(LifetimeSettings settings) {
    return settings.matrix != null
        ? settings.matrix
        : Histograms.builder()
            .counting(settings.spec.counting())
            .bins(Binning.edges(0, Double.MAX_VALUE))
            .build();
  }

  private void addToMatrices(Signal signal, Histogram matrix) {
    if (matrix.kind() == HistogramKind.RANGE_MEAN) {
      Objects.requireNonNull(channels.get(firstNameOf(signal)))
          .groups
          .forEach(group -> group.addToMatrix(signal.file(), matrix));
    }
  }

  private void note(Note note) {
    if (told.add(note)) {
      listener.noted(note);
    }
  }

  private static String inGroup(String group) {
    return group.isEmpty() ? "" : "group " + group + ": ";
  }
}

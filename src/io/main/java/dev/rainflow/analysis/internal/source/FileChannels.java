package dev.rainflow.analysis.internal.source;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.UnknownChannelException;
import dev.rainflow.io.internal.column.ColumnBlock;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.message.Refusal;
import dev.rainflow.io.internal.message.Remark;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The channels of one file: its own, and then the derived ones. */
public final class FileChannels {
  private record Bound(Derivation.Formula formula, List<Channel> outputs) {}

  private final String file;
  private final ChannelSelection selection;
  private final List<Channel> channels;
  private final List<Bound> derived = new ArrayList<>();
  private final List<SelectedChannel> named;
  private final Map<String, List<SelectedChannel>> byName = new HashMap<>();

  public FileChannels(String file, List<Channel> own, ChannelSelection selection)
      throws RecordingException {
    this.file = file;
    this.selection = selection;
    channels = new ArrayList<>(own);
    for (Derivation derivation : selection.derivations()) {
      Derivation.Formula formula = derivation.bind(file, this::only);
      List<Channel> outputs = new ArrayList<>();
      for (Derivation.Output output : derivation.outputs()) {
        outputs.add(PlainChannel.beside(formula.inputs().getFirst(), channels.size() + 1, output));
        channels.add(outputs.getLast());
      }
      derived.add(new Bound(formula, outputs));
    }
    named = selection.named(channels);
    for (SelectedChannel each : named) {
      byName.computeIfAbsent(each.name(), _ -> new ArrayList<>()).add(each);
    }
  }

  public String file() {
    return file;
  }

  public List<SelectedChannel> all() {
    return named;
  }

  /** Returns the channels that the user asked for, and tells what could not be found. */
  public List<SelectedChannel> choose(Consumer<RecordingException> failures) {
    return selection.choose(file, named, failures);
  }

  /** Returns the conventions of the derivations. */
  public List<Note> assumptions() {
    List<Note> notes = new ArrayList<>();
    for (Bound each : derived) {
      for (String sentence : each.formula.assumptions()) {
        notes.add(Remark.on(file, Note.Kind.ASSUMPTION, sentence));
      }
    }
    return notes;
  }

  /**
   * Returns the channel that continues one of a record's first file. Equal names are matched in
   * their order, since their numbers change with the other columns.
   *
   * @throws IllegalArgumentException if there is none, or it is of another kind
   */
  public Channel continuing(SelectedChannel first) {
    List<SelectedChannel> namesakes = byName.get(first.name());
    if (namesakes == null) {
      namesakes = named.stream().filter(first::isRespelt).toList();
    }
    if (namesakes.isEmpty()) {
      throw new Refusal(ChannelSelection.unknown(first.label(), named));
    }
    if (first.order() >= namesakes.size() || !first.matches(namesakes.get(first.order()))) {
      throw new Refusal(
          "this file has " + Words.count(namesakes.size(), "channel") + " named '" + first.name(),
          "' and the first has "
              + first.namesakes().size()
              + ", so they cannot be matched; rename them");
    }
    Channel known = first.channel();
    Channel channel = namesakes.get(first.order()).channel();
    if (channel.role() == Channel.Role.OTHER) {
      throw new Refusal("it holds no numbers in this file");
    }
    if (!channel.unit().equals(known.unit()) && !Unit.areSame(channel.unit(), known.unit())) {
      throw new Refusal(
          "its unit is '"
              + channel.unit()
              + "' here, and '"
              + known.unit()
              + "' in the first file");
    }
    if (channel.hasTime() != known.hasTime()) {
      throw new Refusal(
          "it has a time axis in only some of the files; give ",
          option("--rate"),
          " or ",
          option("--time none", "noTime()"));
    }
    return channel;
  }

  /** Returns the file's own channels that must be read to have these. */
  public List<Channel> storedFor(Collection<Channel> wanted) {
    Set<Channel> needed = new LinkedHashSet<>(wanted);
    formulasFor(needed);
    return List.copyOf(needed);
  }

  /**
   * Returns what adds the wanted derived channels to each block of one time axis.
   *
   * @param block reused for all rows of that axis
   */
  public Supplier<ColumnBlock> deriving(ColumnBlock block, Collection<Channel> wanted)
      throws RecordingException {
    List<DerivedBlock> layers = new ArrayList<>();
    for (Bound each : derived.isEmpty() ? derived : formulasFor(new HashSet<>(wanted))) {
      ColumnBlock base = layers.isEmpty() ? block : layers.getLast();
      if (hasInputs(base, each.formula)) {
        layers.add(new DerivedBlock(base, each.formula, each.outputs));
      }
    }
    return () -> {
      layers.forEach(DerivedBlock::derive);
      return layers.isEmpty() ? block : layers.getLast();
    };
  }

  /** Replaces the derived channels in the set by their inputs, and returns their formulas. */
  private List<Bound> formulasFor(Set<Channel> needed) {
    List<Bound> formulas = new ArrayList<>();
    for (Bound each : derived.reversed()) {
      if (needed.removeAll(each.outputs)) {
        needed.addAll(each.formula.inputs());
        formulas.addFirst(each);
      }
    }
    return formulas;
  }

  private boolean hasInputs(ColumnBlock block, Derivation.Formula formula)
      throws RecordingException {
    Map<Boolean, List<Channel>> here =
        formula.inputs().stream().collect(Collectors.partitioningBy(block.channels()::contains));
    List<Channel> present = here.getOrDefault(true, List.of());
    List<Channel> absent = here.getOrDefault(false, List.of());
    if (!present.isEmpty() && !absent.isEmpty()) {
      throw new RecordingException(
          file,
          (present.getFirst().name() + " and " + absent.getFirst().name())
              + " do not share a time axis, and nothing is resampled; export them as one table");
    }
    return absent.isEmpty();
  }

  private Channel only(Message option, String pattern) throws RecordingException {
    List<SelectedChannel> all = selection.named(channels);
    List<SelectedChannel> found = ChannelSelection.bestFits(pattern, all);
    if (found.isEmpty()) {
      throw new UnknownChannelException(
          file, pattern, new Refusal(option, ": ", ChannelSelection.unknown(pattern, all)));
    }
    if (found.size() > 1) {
      List<String> labels = found.stream().map(SelectedChannel::label).toList();
      throw new ReadFailure(
          file, option, ": '" + pattern + "' fits '" + String.join("', '", labels) + "'; name one");
    }
    if (found.getFirst().channel().role() == Channel.Role.OTHER) {
      throw new ReadFailure(file, option, ": ", ChannelSelection.withoutNumbers(found.getFirst()));
    }
    return found.getFirst().channel();
  }
}

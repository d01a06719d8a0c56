package dev.rainflow.analysis.internal.source;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.derive.BoundDerivation;
import dev.rainflow.analysis.internal.derive.Derivation;
import dev.rainflow.analysis.internal.derive.DerivationMemory;
import dev.rainflow.analysis.internal.derive.DerivedBlock;
import dev.rainflow.analysis.internal.derive.Operand;
import dev.rainflow.analysis.internal.derive.Recipe;
import dev.rainflow.analysis.internal.step.Steps;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.UnknownChannelException;
import dev.rainflow.io.internal.TableRecording;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.message.Refusal;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The channels of one file: its own, and then the derived ones. */
public final class FileChannels {

  private final String file;
  private final ChannelSelection selection;
  private final List<Channel> channels;
  private final List<BoundDerivation> derived = new ArrayList<>();
  private final List<SelectedChannel> named;
  private final Map<String, List<SelectedChannel>> byName = new HashMap<>();

  private FileChannels(
      String file,
      List<Channel> own,
      @Nullable TableRecording recording,
      ChannelSelection selection)
      throws RecordingException {
    this.file = file;
    this.selection = selection;
    channels = new ArrayList<>(own);
    for (Derivation derivation : selection.derivations()) {
      Lookup lookup = new Lookup(derivation, recording);
      derived.add(new BoundDerivation(file, derivation, lookup, lookup, channels.size() + 1));
      channels.addAll(derived.getLast().outputs());
    }
    named = selection.named(channels);
    for (SelectedChannel each : named) {
      byName.computeIfAbsent(each.name(), _ -> new ArrayList<>()).add(each);
    }
  }

  public static FileChannels of(TableRecording recording, ChannelSelection selection)
      throws RecordingException {
    return new FileChannels(recording.name(), recording.channels(), recording, selection);
  }

  /** Takes channels that come from no file. */
  public static FileChannels onOneAxis(String name, List<Channel> own, ChannelSelection selection)
      throws RecordingException {
    return new FileChannels(name, own, null, selection);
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
    for (BoundDerivation each : derived) {
      for (String sentence : each.formula().assumptions()) {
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
          "this file has "
              + MessageFormats.count(namesakes.size(), "channel")
              + " named '"
              + first.name(),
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
    if (!Recipe.of(channel).equals(Recipe.of(known))) {
      throw new Refusal(
          "its inputs have other names, units or time axes here than in the first file");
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
    for (BoundDerivation each : derivationsFor(wanted)) {
      needed.addAll(each.onAxis());
    }
    derived.forEach(each -> each.outputs().forEach(needed::remove));
    return List.copyOf(needed);
  }

  /** Returns the derivations that make these channels in their blocks, in order. */
  public List<BoundDerivation> derivationsFor(Collection<Channel> wanted) {
    Set<Channel> needed = derived.isEmpty() ? Set.of() : new HashSet<>(wanted);
    List<BoundDerivation> found = new ArrayList<>();
    for (BoundDerivation each : derived.reversed()) {
      if (each.outputs().stream().anyMatch(needed::contains)) {
        needed.addAll(each.onAxis());
        found.addFirst(each);
      }
    }
    return found;
  }

  /** Returns what adds the wanted derived channels to the blocks of one time axis, in order. */
  public List<DerivedBlock> layersOver(
      List<Channel> stored, Collection<Channel> wanted, DerivationMemory memory) {
    List<BoundDerivation> derivations = derivationsFor(wanted);
    Set<Channel> needed = derivations.isEmpty() ? Set.of() : new HashSet<>(wanted);
    derivations.forEach(each -> needed.addAll(each.onAxis()));
    List<DerivedBlock> layers = new ArrayList<>();
    for (BoundDerivation each : derivations) {
      List<Channel> before = layers.isEmpty() ? stored : layers.getLast().channels();
      if (before.contains(each.fastest().channel())) {
        layers.add(new DerivedBlock(file, before, each, needed, memory));
      }
    }
    return layers;
  }

  /** The channels that are there before a derivation. */
  private final class Lookup implements Derivation.Finder, BoundDerivation.Axes {
    private final List<SelectedChannel> all = selection.named(channels);
    private final Derivation derivation;
    private final @Nullable TableRecording recording;

    Lookup(Derivation derivation, @Nullable TableRecording recording) {
      this.derivation = derivation;
      this.recording = recording;
    }

    @Override
    public Operand only(Message option, String pattern) throws RecordingException {
      List<SelectedChannel> found = ChannelSelection.bestFits(pattern, all);
      if (found.isEmpty()) {
        throw new UnknownChannelException(
            file, pattern, new Refusal(option, ": ", ChannelSelection.unknown(pattern, all)));
      }
      if (found.size() > 1) {
        List<String> labels = found.stream().map(SelectedChannel::label).toList();
        throw new ReadFailure(
            file,
            option,
            ": '" + pattern + "' fits '" + String.join("', '", labels) + "'; name one");
      }
      SelectedChannel one = found.getFirst();
      if (one.channel().role() == Channel.Role.OTHER) {
        throw new ReadFailure(file, option, ": ", ChannelSelection.withoutNumbers(one));
      }
      Steps steps =
          derivation.takesStoredInputs() ? Steps.NONE : selection.inputSteps().apply(one.label());
      return new Operand(one.channel(), one.label(), steps);
    }

    @Override
    public boolean hasData(String name) {
      return all.stream()
          .anyMatch(each -> each.name().equals(name) && each.channel().role() == Channel.Role.DATA);
    }

    @Override
    public int of(Channel channel) {
      return recording == null ? 0 : recording.axisOf(storedOnAxisOf(channel));
    }

    @Override
    public double step(Channel channel) throws RecordingException {
      try {
        return recording == null ? Double.NaN : recording.usualStep(storedOnAxisOf(channel));
      } catch (IOException e) {
        throw e instanceof RecordingException known
            ? known
            : new RecordingException(file, "it cannot be read: " + e, e);
      }
    }

    private Channel storedOnAxisOf(Channel channel) {
      return storedFor(List.of(channel)).getFirst();
    }
  }
}

package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.io.Block;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A recording with a tower's two moments after its own channels. */
final class GaugeRecording implements Recording {
  final Recording file;
  final TowerGauges tower;
  final List<GaugeSource> sources;

  /** Fore-aft, then side-side. */
  final List<Channel> moments;

  private record Derived(
      int number,
      String name,
      String unit,
      String description,
      Role role,
      OptionalLong rows,
      OptionalDouble step,
      boolean hasTime)
      implements Channel {}

  private GaugeRecording(Recording file, TowerGauges tower, List<GaugeSource> sources) {
    this.file = file;
    this.tower = tower;
    this.sources = sources;
    int own = file.channels().size();
    Channel like = sources.getFirst().channel();
    moments =
        List.of(
            derived(own + 1, TowerGauges.FORE_AFT, "that the rotor faces", like),
            derived(own + 2, TowerGauges.SIDE_SIDE, "90 degrees clockwise from the rotor", like));
  }

  /** Takes the file over, and closes it if it lacks a gauge. */
  static Recording around(Recording file, TowerGauges tower, Map<String, String> aliases)
      throws IOException {
    try {
      return new GaugeRecording(file, tower, GaugeSource.find(tower, file, aliases));
    } catch (RecordingException e) {
      try (file) {
        throw e;
      }
    }
  }

  private static Channel derived(int number, String name, String wall, Channel like) {
    return new Derived(
        number,
        name,
        "Nm",
        "from the tower gauges; positive when it stretches the wall " + wall,
        Channel.Role.DATA,
        like.rows(),
        like.step(),
        like.hasTime());
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String format() {
    return file.format();
  }

  @Override
  public List<Channel> channels() {
    List<Channel> all = new ArrayList<>(file.channels());
    all.addAll(moments);
    return List.copyOf(all);
  }

  @Override
  public List<String> assumptions() {
    List<String> all = new ArrayList<>(file.assumptions());
    all.add(
        "headings and yaw run clockwise from north, and the section modulus at the gauges is "
            + (Words.number(tower.section.modulus(), 6) + " m^3"));
    for (Channel moment : moments) {
      all.add(moment.name() + " comes " + moment.description());
    }
    return List.copyOf(all);
  }

  @Override
  public List<String> notes() {
    return file.notes();
  }

  @Override
  public void read(List<Channel> chosen, Block.Consumer consumer) throws IOException {
    Set<Channel> needed = new LinkedHashSet<>(chosen);
    if (!needed.removeAll(moments)) {
      file.read(chosen, consumer);
      return;
    }
    sources.forEach(source -> needed.add(source.channel()));
    file.read(
        List.copyOf(needed),
        new Block.Consumer() {
          private @Nullable GaugeBlock view;

          @Override
          public boolean accept(Block block) throws IOException {
            if (block.position() == 0) {
              view = hasSources(block) ? new GaugeBlock(GaugeRecording.this, block, chosen) : null;
            }
            return consumer.accept(view == null ? block : view.derive());
          }
        });
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A table has all of them or none. */
  private boolean hasSources(Block block) throws RecordingException {
    List<String> here = new ArrayList<>();
    List<String> elsewhere = new ArrayList<>();
    for (GaugeSource source : sources) {
      (block.channels().contains(source.channel()) ? here : elsewhere).add(source.channel().name());
    }
    if (!here.isEmpty() && !elsewhere.isEmpty()) {
      throw new RecordingException(
          name(),
          (here.getFirst() + " and " + elsewhere.getFirst() + " do not share a time axis, and")
              + " nothing is resampled; export them as one table, or give --yaw as an angle");
    }
    return !here.isEmpty();
  }
}

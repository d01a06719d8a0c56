package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.io.Block;
import dev.rainflow.io.Channel;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The chosen channels of the table that holds a tower's gauges, the moments among them. */
final class GaugeBlock implements Block {
  /** The recording reuses one block for all rows of a table. */
  final Block table;

  private final TowerGauges tower;
  private final List<GaugeSource> sources;
  private final int[] sourceColumns;
  private final List<Channel> channels;

  /** For each channel its column in the table, or else -1. */
  private final int[] columns;

  /** For each channel 0 if it is fore-aft, 1 if it is side-side, or else -1. */
  private final int[] momentIndexes;

  private double[][] stresses = {};
  private double[] yaw = {};
  private double[][] moments = {};

  GaugeBlock(GaugeRecording recording, Block table, List<Channel> chosen) {
    this.table = table;
    tower = recording.tower;
    sources = recording.sources;
    List<Channel> own = table.channels();
    sourceColumns = sources.stream().map(GaugeSource::channel).mapToInt(own::indexOf).toArray();
    channels =
        chosen.stream()
            .filter(channel -> own.contains(channel) || recording.moments.contains(channel))
            .toList();
    columns = channels.stream().mapToInt(own::indexOf).toArray();
    momentIndexes = channels.stream().mapToInt(recording.moments::indexOf).toArray();
  }

  /** Computes the moments of the table's current rows. */
  GaugeBlock derive() {
    if (yaw.length < size()) {
      stresses = new double[tower.gauges.size()][size()];
      moments = new double[2][size()];
      yaw = new double[size()];
      Arrays.fill(yaw, tower.yaw);
    }
    for (int gauge = 0; gauge < stresses.length; gauge++) {
      convert(gauge, 0, stresses[gauge]);
    }
    if (tower.yawChannel != null) {
      convert(stresses.length, tower.yaw, yaw);
    }
    tower.ring.moments(stresses, yaw, size(), moments[0], moments[1]);
    return this;
  }

  private void convert(int index, double offset, double[] into) {
    GaugeSource source = sources.get(index);
    double[] values = table.values(sourceColumns[index]);
    int size = size();
    for (int row = 0; row < size; row++) {
      into[row] =
          source.limits().hold(values[row]) ? values[row] * source.factor() + offset : Double.NaN;
    }
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long position() {
    return table.position();
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public double[] values(int channel) {
    return columns[channel] < 0 ? moments[momentIndexes[channel]] : table.values(columns[channel]);
  }

  /** One gauge that ends before the others has failed, which must not pass as a shorter record. */
  @Override
  public boolean isEmpty(int channel, int row) {
    if (columns[channel] >= 0) {
      return table.isEmpty(columns[channel], row);
    }
    for (int gauge = 0; gauge < stresses.length; gauge++) {
      if (!table.isEmpty(sourceColumns[gauge], row)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double time(int row) {
    return table.time(row);
  }

  @Override
  public Optional<Instant> origin() {
    return table.origin();
  }

  @Override
  public String place(int row) {
    return table.place(row);
  }

  @Override
  public String whyMissing(int channel, int row) {
    if (columns[channel] >= 0) {
      return table.whyMissing(columns[channel], row);
    }
    for (int index = 0; index < sources.size(); index++) {
      GaugeSource source = sources.get(index);
      double value = table.values(sourceColumns[index])[row];
      if (!source.limits().hold(value)) {
        String flag = index < stresses.length ? "--gauge-valid" : "--yaw-valid";
        return ("in " + source.channel().name() + ", ")
            + (Double.isFinite(value)
                ? Words.number(value) + " lies outside " + flag
                : table.whyMissing(sourceColumns[index], row));
      }
    }
    return "the moment is too large for a number";
  }
}

package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.archive.ChannelWindows;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.Timing;
import java.util.List;

/** The fragments of one part on their way to an archive, and what the user must be told of it. */
record PartWindows(
    String name,
    List<ChannelWindows> channels,
    List<String> notes,
    List<String> failures,
    boolean bystander)
    implements Packet.Content {

  static PartWindows of(
      Part part,
      SerializableConsumer<Analysis.Builder> reading,
      SerializableFunction<String, Ingest.Plan> plans,
      Timing timing) {
    Report<ChannelWindows> report = new Report<>(part);
    report.run(reading, channel -> plans.apply(channel).task(timing));
    return new PartWindows(
        part.name(),
        List.copyOf(report.results.values()),
        report.notes,
        report.failures,
        report.bystander);
  }

  /** An archive takes its parts in any order. */
  @Override
  public double start() {
    return 0;
  }
}

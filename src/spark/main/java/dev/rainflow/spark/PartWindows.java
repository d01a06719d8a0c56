package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.archive.ChannelWindows;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.Timing;
import dev.rainflow.archive.internal.ArchiveAccess;
import dev.rainflow.archive.internal.PackedWindows;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The fragments of one part on their way to an archive, and what the user must be told of it. */
record PartWindows(
    String name,
    List<PackedWindows> channels,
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
    Function<String, ChannelTask<ChannelWindows>> tasks =
        channel ->
            ArchiveAccess.ARCHIVE.task(
                plans.apply(channel), timing, Objects.requireNonNull(report.header));
    report.analysis(reading).build().run(tasks, report);
    List<PackedWindows> channels =
        report.results.values().stream().map(ArchiveAccess.ARCHIVE::pack).toList();
    return new PartWindows(
        part.name(), channels, report.notes, report.failures, part.isBystander());
  }

  /** An archive takes its parts in any order. */
  @Override
  public double start() {
    return 0;
  }
}

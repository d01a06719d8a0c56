package dev.rainflow.archive;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.archive.internal.ArchiveAccess;
import dev.rainflow.archive.internal.Deposit;
import dev.rainflow.archive.internal.PackedWindows;
import java.io.Serializable;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@link ArchiveAccess} finds this class by its name. */
final class PackageAccess implements ArchiveAccess {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record PackedFragment(
      long first, long last, long end, long samples, @Nullable Long digest, byte[] bytes)
      implements Serializable {
    static PackedFragment of(Fragment it) {
      return new PackedFragment(it.first, it.last, it.end, it.samples, it.digest, it.bytes);
    }

    Fragment unpack() {
      return new Fragment(first, last, end, samples, digest, bytes);
    }
  }

  private record Packed(
      String name, String unit, String fileUnit, double scale, List<PackedFragment> fragments)
      implements PackedWindows {
    @Override
    public ChannelWindows unpack(String storedName, Windowing windowing) {
      return ChannelWindows.of(
              storedName, unit, windowing, fragments.stream().map(PackedFragment::unpack).toList())
          .withCalibration(fileUnit, scale);
    }
  }

  @Override
  public Query withoutCycles(Query query) {
    return query.withoutCycles();
  }

  @Override
  public void skipUnchanged(Ingest ingest, String description, Consumer<String> skipped) {
    ingest.skipUnchanged(description, skipped);
  }

  @Override
  public ChannelTask<ChannelWindows> task(Ingest.Plan plan, Timing timing, Analysis.Header file) {
    Timing ofFile = timing.forFile(file);
    return WindowSink.task(plan, () -> ofFile, (_, _, _) -> new TreeSet<>());
  }

  @Override
  public boolean takesDatesFromData(Timing timing) {
    return timing.isFromData();
  }

  @Override
  public PackedWindows pack(ChannelWindows data) {
    return new Packed(
        data.name(),
        data.unit(),
        data.fileUnit(),
        data.scale(),
        data.fragments().stream().map(PackedFragment::of).toList());
  }

  @Override
  public Deposit deposit(Archive archive, boolean replace) {
    return new Adds(archive.database, replace);
  }
}

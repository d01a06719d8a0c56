package dev.rainflow.analysis;

import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.internal.Access;
import dev.rainflow.analysis.internal.Piece;
import dev.rainflow.analysis.internal.Portrait;
import dev.rainflow.analysis.internal.RecordingOpener;
import dev.rainflow.io.ReadOptions;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** {@link Access} finds this class by its name. */
final class PackageAccess implements Access {
  @Override
  public Analysis.Builder input(Analysis.Builder analysis, RecordingOpener opener, String name) {
    return analysis.input(opener, name);
  }

  @Override
  public ReadOptions readOptions(Analysis.Builder analysis) {
    return analysis.readOptions;
  }

  @Override
  public void checkPieces(Counting counting) {
    CountedPiece.check(counting);
  }

  @Override
  public void countPieces(
      Analysis.Builder analysis,
      Counting counting,
      Consumer<RainflowContext.Builder> keep,
      Analysis.Listener<Piece> listener) {
    CountedPiece.count(analysis, counting, keep, listener);
  }

  @Override
  public ChannelTask<Portrait> portraits(EquivalentLoads loads, Optional<Detail> detail) {
    double[] exponents = Arrays.stream(loads.exponents).distinct().toArray();
    return loads.counting.taskOf(
        signal -> PortraitSink.open(signal, loads.counting, exponents, loads, detail));
  }
}

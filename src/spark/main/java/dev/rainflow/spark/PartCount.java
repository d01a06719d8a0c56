package dev.rainflow.spark;

import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.ChannelTask;
import java.util.List;
import java.util.Map;

/**
 * The counts of one part, by channel, and what the user must be told of it.
 *
 * @param fileUnits each channel's unit before scaling
 * @param bystander whether it is no recording, and is passed over
 */
record PartCount(
    String name,
    Map<String, Piece> pieces,
    Map<String, String> fileUnits,
    List<String> notes,
    List<String> failures,
    boolean bystander)
    implements Packet.Content {

  static PartCount of(Part part, SparkCounter.Plan plan) {
    Report<Piece> report = new Report<>(part);
    ChannelTask<Piece> task =
        plan.counting()
            .get()
            .task((signal, context) -> {
              keep(plan, context);
              return (count, coverage) -> Piece.of(signal, count, coverage);
            });
    report.run(plan.reading(), _ -> task);
    return new PartCount(
        part.name(),
        report.results,
        report.fileUnits,
        report.notes,
        report.failures,
        report.bystander);
  }

  static void keep(SparkCounter.Plan plan, RainflowContext.Builder context) {
    plan.exponents().forEach(context::exponents);
    if (plan.histogram()) {
      context.histogram();
    }
  }

  @Override
  public double start() {
    return pieces.values().stream()
        .mapToDouble(Piece::start)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  /** Returns why a channel that other parts have is not among the pieces. */
  String whyLacking(String channel) {
    return failures.stream()
        .filter(failure ->
            failure.contains("channel " + channel + ":") || failure.contains("'" + channel + "'"))
        .findFirst()
        .orElse(
            pieces.isEmpty() && !failures.isEmpty()
                ? failures.getFirst()
                : name
                    + ": it lacks the channel "
                    + channel
                    + ", which other files of its key have");
  }
}

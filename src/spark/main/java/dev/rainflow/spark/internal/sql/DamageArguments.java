package dev.rainflow.spark.internal.sql;

import dev.rainflow.analysis.internal.table.CurveChoice;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.MeanStressCorrection.Compression;
import dev.rainflow.fatigue.SnCurve;
import java.util.Locale;
import java.util.Optional;

/** Reads a damage model from arguments that are named like the flags of the command. */
final class DamageArguments {
  private DamageArguments() {}

  /** Returns nothing, and reads nothing else, without a curve. */
  static Optional<DamageModel> modelOf(SqlArguments arguments) {
    return arguments.text("curve").map(curve -> modelOf(curve, arguments));
  }

  private static DamageModel modelOf(String curve, SqlArguments arguments) {
    DamageModel model =
        DamageModel.of(
                curve.contains("=") ? CurveChoice.ofFields(curve).curve() : SnCurve.builtIn(curve))
            .withScale(arguments.number("stress_per_unit").orElse(1.0))
            .withStressConcentration(arguments.number("scf").orElse(1.0))
            .withMeanStress(
                arguments
                    .text("mean_stress")
                    .map(rule -> correction(rule.toLowerCase(Locale.ROOT), arguments))
                    .orElse(MeanStressCorrection.NONE));
    return arguments.number("thickness").map(model::withThickness).orElse(model);
  }

  private static MeanStressCorrection correction(String rule, SqlArguments arguments) {
    MeanStressCorrection plain =
        switch (rule) {
          case "none" -> MeanStressCorrection.NONE;
          case "goodman" ->
              MeanStressCorrection.goodman(arguments.requiredNumber("ultimate", rule));
          case "gerber" -> MeanStressCorrection.gerber(arguments.requiredNumber("ultimate", rule));
          case "soderberg" ->
              MeanStressCorrection.soderberg(arguments.requiredNumber("yield", rule));
          case "swt" -> MeanStressCorrection.smithWatsonTopper();
          case "walker" ->
              MeanStressCorrection.walker(arguments.requiredNumber("walker_gamma", rule));
          case "fkm" -> MeanStressCorrection.fkm(arguments.requiredNumber("fkm_sensitivity", rule));
          case "dnv" ->
              MeanStressCorrection.dnv(arguments.requiredNumber("compression_factor", rule));
          default ->
              throw new IllegalArgumentException(
                  ("mean_stress is '" + rule + "', not none, goodman, gerber, soderberg, swt,")
                      + " walker, fkm or dnv");
        };
    return arguments
        .text("compression")
        .map(how -> plain.withCompression(Compression.fromString(how)))
        .orElse(plain);
  }
}

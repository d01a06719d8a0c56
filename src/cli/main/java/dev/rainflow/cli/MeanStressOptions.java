package dev.rainflow.cli;

import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.MeanStressCorrection.Compression;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rule that corrects each cycle's range for its mean. */
final class MeanStressOptions {
  enum Rule {
    NONE,
    GOODMAN,
    GERBER,
    SODERBERG,
    SWT,
    WALKER,
    FKM,
    DNV
  }

  private static final double WELDED = 0.8;

  @Option(
      names = "--mean-stress",
      paramLabel = "RULE",
      order = 320,
      description = "none (default), goodman, gerber, soderberg, swt, walker, fkm or dnv.")
  @Nullable Rule rule;

  @Option(
      names = "--compression",
      paramLabel = "HOW",
      order = 321,
      description =
          "For means below 0: no-credit (default; dnv: credit), credit, absolute or drop.")
  @Nullable Compression compression;

  @Option(
      names = "--ultimate",
      paramLabel = "SU",
      order = 322,
      description =
          "goodman, gerber: the ultimate strength, in the curve's unit, or MPa for a converted strain or moment, or else the channel's.")
  @Nullable Double ultimate;

  @Option(
      names = "--yield",
      paramLabel = "SY",
      order = 323,
      description = "soderberg: the yield strength, likewise.")
  @Nullable Double yieldStrength;

  @Option(
      names = "--fixed-mean",
      paramLabel = "F",
      order = 324,
      description = "These three: the mean to refer to. Default: 0.")
  @Nullable Double fixedMean;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      order = 325,
      description = "walker: the exponent, above 0 and at most 1.")
  @Nullable Double gamma;

  @Option(
      names = "--sensitivity",
      paramLabel = "M",
      order = 326,
      description = "fkm: the mean-stress sensitivity.")
  @Nullable Double sensitivity;

  @Option(
      names = "--sensitivity2",
      paramLabel = "M2",
      order = 327,
      description = "fkm: that for load ratios above 0. Default: M/3.")
  @Nullable Double secondSensitivity;

  @Option(
      names = "--compression-factor",
      paramLabel = "C",
      order = 328,
      description = "dnv: 0.8 for welds (default), 0.6 for base material.")
  @Nullable Double compressionFactor;

  /** Throws IllegalArgumentException for a value that lacks or is out of range. */
  MeanStressCorrection correction() {
    if (rule == null
        && Stream.<@Nullable Object>of(
                compression,
                ultimate,
                yieldStrength,
                fixedMean,
                gamma,
                sensitivity,
                secondSensitivity,
                compressionFactor)
            .anyMatch(Objects::nonNull)) {
      throw new IllegalArgumentException(
          "a strength or another mean-stress parameter needs its rule; give --mean-stress, if only as none");
    }
    if (rule == null || rule == Rule.NONE) {
      return MeanStressCorrection.NONE;
    }
    MeanStressCorrection correction =
        compression == null ? of(rule) : of(rule).withCompression(compression);
    return fixedMean == null ? correction : correction.withReferenceMean(fixedMean);
  }

  private MeanStressCorrection of(Rule chosen) {
    return switch (chosen) {
      case NONE -> MeanStressCorrection.NONE;
      case GOODMAN -> MeanStressCorrection.goodman(required(ultimate, "--ultimate"));
      case GERBER -> MeanStressCorrection.gerber(required(ultimate, "--ultimate"));
      case SODERBERG -> MeanStressCorrection.soderberg(required(yieldStrength, "--yield"));
      case SWT -> MeanStressCorrection.smithWatsonTopper();
      case WALKER -> MeanStressCorrection.walker(required(gamma, "--gamma"));
      case FKM ->
          secondSensitivity == null
              ? MeanStressCorrection.fkm(required(sensitivity, "--sensitivity"))
              : MeanStressCorrection.fkm(required(sensitivity, "--sensitivity"), secondSensitivity);
      case DNV -> MeanStressCorrection.dnv(compressionFactor == null ? WELDED : compressionFactor);
    };
  }

  private static double required(@Nullable Double value, String flag) {
    if (value == null) {
      throw new IllegalArgumentException("this --mean-stress rule needs " + flag);
    }
    return value;
  }

  /** Returns the cell that states the rule, which is empty if there is none. */
  @Nullable String cell() {
    MeanStressCorrection correction = correction();
    return correction.isNone() ? null : correction.toString();
  }
}

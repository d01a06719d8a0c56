package dev.rainflow.cli.option;

import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.MeanStressCorrection.Compression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rule that corrects each cycle's range for its mean. */
public final class MeanStressOptions {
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
      order = HelpSections.MEAN_STRESS,
      description =
          "Correct each cycle's range for its mean: none, goodman, gerber, soderberg, swt "
              + "(Smith, Watson and Topper), walker, fkm or dnv. Default: none.")
  @Nullable Rule rule;

  @Option(
      names = "--compression",
      paramLabel = "HOW",
      order = HelpSections.MEAN_STRESS + 1,
      description =
          "What a mean below 0 does: no-credit (counts as 0), credit (enters with its "
              + "sign), absolute (counts as tensile) or drop (as credit, and a cycle below 0 does"
              + " no damage). Default: no-credit; credit with dnv.")
  @Nullable Compression compression;

  @Option(
      names = "--ultimate",
      paramLabel = "STRENGTH",
      order = HelpSections.MEAN_STRESS + 2,
      description =
          "For goodman and gerber: the ultimate strength, in the curve's unit. Without a "
              + "curve it is in the channel's, or in MPa if strain or a moment is converted.")
  @Nullable Double ultimate;

  @Option(
      names = "--yield",
      paramLabel = "STRENGTH",
      order = HelpSections.MEAN_STRESS + 3,
      description = "For soderberg: the yield strength, in the unit described for --ultimate.")
  @Nullable Double yieldStrength;

  @Option(
      names = "--fixed-mean",
      paramLabel = "MEAN",
      order = HelpSections.MEAN_STRESS + 4,
      description =
          "For goodman, gerber and soderberg: the mean that ranges are referred to, in the "
              + "strength's unit. Default: 0.")
  @Nullable Double fixedMean;

  @Option(
      names = "--walker-gamma",
      paramLabel = "G",
      order = HelpSections.MEAN_STRESS + 5,
      description = "For walker: the exponent, above 0 and at most 1.")
  @Nullable Double gamma;

  @Option(
      names = "--fkm-sensitivity",
      paramLabel = "M",
      order = HelpSections.MEAN_STRESS + 6,
      description = "For fkm: the mean-stress sensitivity M.")
  @Nullable Double sensitivity;

  @Option(
      names = "--fkm-sensitivity2",
      paramLabel = "M2",
      order = HelpSections.MEAN_STRESS + 7,
      description = "For fkm: the sensitivity at load ratios above 0. Default: M/3.")
  @Nullable Double secondSensitivity;

  @Option(
      names = "--compression-factor",
      paramLabel = "C",
      order = HelpSections.MEAN_STRESS + 8,
      description =
          "For dnv: the factor on a range's compressive part; 0.6 for base material. "
              + "Default: 0.8, for welds.")
  @Nullable Double compressionFactor;

  /** Throws IllegalArgumentException for a value that lacks or is out of range. */
  public MeanStressCorrection correction() {
    if (rule == null
        && FlagValues.given(
                compression,
                ultimate,
                yieldStrength,
                fixedMean,
                gamma,
                sensitivity,
                secondSensitivity,
                compressionFactor)
            > 0) {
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
      case WALKER -> MeanStressCorrection.walker(required(gamma, "--walker-gamma"));
      case FKM ->
          secondSensitivity == null
              ? MeanStressCorrection.fkm(required(sensitivity, "--fkm-sensitivity"))
              : MeanStressCorrection.fkm(
                  required(sensitivity, "--fkm-sensitivity"), secondSensitivity);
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
  public @Nullable String cell() {
    MeanStressCorrection correction = correction();
    return correction.isNone() ? null : correction.toString();
  }
}

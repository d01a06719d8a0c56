package dev.rainflow.internal.count;

import static dev.rainflow.CountingMethod.ASTM;
import static dev.rainflow.CountingMethod.FOUR_POINT;
import static dev.rainflow.CountingMethod.HCM;
import static dev.rainflow.ResidueMode.CLORMANN_SEEGER;
import static dev.rainflow.ResidueMode.DISCARD;
import static dev.rainflow.ResidueMode.FULL_CYCLES;
import static dev.rainflow.ResidueMode.HALF_CYCLES;
import static dev.rainflow.ResidueMode.RANGE_PAIR;
import static dev.rainflow.ResidueMode.REPEATED;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.internal.cycles.CycleSummary;
import java.util.ArrayList;
import java.util.List;

/**
 * What the residues between gaps add under each method and mode. No join can reach those residues,
 * so this stands in for any number of them, and the mode still belongs to the question. Immutable.
 */
public record SettledResidues(List<CycleSummary> byTreatment) {
  private record Treatment(CountingMethod method, ResidueMode mode) {}

  /** In the order in which they are stored. */
  private static final List<Treatment> TREATMENTS =
      List.of(
          new Treatment(FOUR_POINT, DISCARD),
          new Treatment(FOUR_POINT, HALF_CYCLES),
          new Treatment(FOUR_POINT, FULL_CYCLES),
          new Treatment(FOUR_POINT, REPEATED),
          new Treatment(FOUR_POINT, RANGE_PAIR),
          new Treatment(FOUR_POINT, CLORMANN_SEEGER),
          new Treatment(ASTM, DISCARD),
          new Treatment(ASTM, HALF_CYCLES),
          new Treatment(ASTM, FULL_CYCLES),
          new Treatment(HCM, DISCARD),
          new Treatment(HCM, HALF_CYCLES),
          new Treatment(HCM, FULL_CYCLES));

  public static final int SIZE = TREATMENTS.size();

  /** Takes the residues with no closed cycles, in the forms to keep. */
  static SettledResidues of(ClosedAndResidue residues) {
    List<CycleSummary> added = new ArrayList<>();
    for (Treatment treatment : TREATMENTS) {
      added.add(residues.treated(treatment.method(), treatment.mode()));
    }
    return new SettledResidues(added);
  }

  CycleSummary under(CountingMethod method, ResidueMode mode) {
    return byTreatment.get(TREATMENTS.indexOf(new Treatment(method, mode)));
  }

  SettledResidues plus(SettledResidues other) {
    List<CycleSummary> both = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      both.add(byTreatment.get(i).plus(other.byTreatment.get(i)));
    }
    return new SettledResidues(both);
  }
}

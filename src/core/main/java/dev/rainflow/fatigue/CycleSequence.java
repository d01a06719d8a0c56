package dev.rainflow.fatigue;

/** Cycles in order, which can say what they would do to a crack without being applied singly. */
interface CycleSequence {
  double cycleCount();

  double largestRange();

  /** Returns the growth in mm if every cycle's ΔK were its range times this intensity, Y·√(πa). */
  double growth(double intensity);

  /** Applies the sequence once, part by part. */
  void applyParts(CrackFront front);
}

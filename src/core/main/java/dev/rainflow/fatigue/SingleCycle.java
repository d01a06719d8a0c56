package dev.rainflow.fatigue;

/** One whole cycle. */
record SingleCycle(ParisLaw law, double largestRange) implements CycleSequence {
  @Override
  public double cycleCount() {
    return 1;
  }

  @Override
  public double growth(double intensity) {
    return law.growthRate(intensity * largestRange);
  }

  @Override
  public void applyParts(CrackFront front) {
    front.apply(largestRange, 1);
  }
}

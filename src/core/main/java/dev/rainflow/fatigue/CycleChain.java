package dev.rainflow.fatigue;

import java.util.List;

/** Sequences one after the other. */
record CycleChain(List<CycleSequence> parts, double cycleCount, double largestRange)
    implements CycleSequence {
  static CycleChain of(List<CycleSequence> parts) {
    double count = 0;
    double largest = 0;
    for (CycleSequence part : parts) {
      count += part.cycleCount();
      largest = Math.max(largest, part.largestRange());
    }
    return new CycleChain(parts, count, largest);
  }

  @Override
  public double growth(double intensity) {
    double sum = 0;
    for (CycleSequence part : parts) {
      sum += part.growth(intensity);
    }
    return sum;
  }

  @Override
  public void applyParts(CrackFront front) {
    for (CycleSequence part : parts) {
      front.repeat(part, 1);
    }
  }
}

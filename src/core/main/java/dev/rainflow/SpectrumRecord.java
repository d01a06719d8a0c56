package dev.rainflow;

import java.util.List;

/**
 * The results of a spectrum, as plain values for JSON and the like.
 *
 * @param cycleCount a half cycle counts 0.5
 * @param largestRange in the signal's unit
 * @param loads one for each slope that was asked for
 * @param damages one for each model whose damage was kept, in the builder's order
 */
public record SpectrumRecord(
    double cycleCount, double largestRange, List<SlopeLoad> loads, List<CurveDamage> damages) {
  /**
   * The load for one slope.
   *
   * @param m the slope of the S-N curve
   * @param neq the number of equivalent cycles
   * @param damageEquivalentLoad a range, in the signal's unit
   */
  public record SlopeLoad(double m, double neq, double damageEquivalentLoad) {}

  /**
   * The damage under one model.
   *
   * @param curve the name of its S-N curve
   * @param meanStress its mean-stress rule, in words
   * @param damage the Palmgren-Miner sum
   */
  public record CurveDamage(String curve, String meanStress, double damage) {}

  /** Copies the lists. */
  public SpectrumRecord {
    loads = List.copyOf(loads);
    damages = List.copyOf(damages);
  }
}

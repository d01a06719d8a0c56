package dev.rainflow;

import java.util.List;

/**
 * What a count says of itself, as plain values for JSON and the like. Only {@link
 * RainflowCount#toBytes} brings a count back.
 *
 * @param method the counting rule
 * @param gate in the signal's unit, or 0
 * @param start the position of the first sample
 * @param samples missing ones included
 * @param missingSamples those that were NaN or infinite
 * @param residue its values, stretch after stretch
 */
public record CountRecord(
    CountingMethod method,
    double gate,
    long start,
    long samples,
    long missingSamples,
    List<Double> residue) {
  /** Copies the list. */
  public CountRecord {
    residue = List.copyOf(residue);
  }
}

package dev.rainflow;

/**
 * A bin of the log-spaced {@linkplain Spectrum#histogram histogram}, of which there are 64 to an
 * octave. Ranges are in the signal's unit.
 *
 * @param low the smallest range that it may hold
 * @param high the range at which the next bin starts
 * @param count its cycles; a half cycle counts 0.5
 * @param meanRange their mean range
 */
public record RangeBin(double low, double high, double count, double meanRange) {}

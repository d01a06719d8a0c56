package dev.rainflow.cli.signals;

import dev.rainflow.cli.signals.SyntheticSignal.Spread;
import java.util.Arrays;

/** Adds sines by sin(a + b) = sin a cos b + cos a sin b, with b from a table one block long. */
final class SumOfSines implements Waveform {
  private final double offset;
  private final Sine[] sines;

  SumOfSines(
      double rate,
      int count,
      Spread amplitude,
      Spread frequency,
      Spread offset,
      RandomDraws draws) {
    this.offset = draws.from(offset);
    sines = new Sine[count];
    for (int i = 0; i < count; i++) {
      sines[i] = new Sine(rate, draws.from(amplitude), draws.from(frequency), draws.uniform());
    }
  }

  @Override
  public void fill(long first, double[] block) {
    Arrays.fill(block, offset);
    for (Sine sine : sines) {
      sine.addTo(first, block);
    }
  }

  private static final class Sine {
    private final double rate;
    private final double amplitude;
    private final double frequency;
    private final double phase;
    private final double[] sinOfStep = new double[BLOCK];
    private final double[] cosOfStep = new double[BLOCK];

    Sine(double rate, double amplitude, double frequency, double phase) {
      this.rate = rate;
      this.amplitude = amplitude;
      this.frequency = frequency;
      this.phase = phase;
      for (int i = 0; i < BLOCK; i++) {
        double step = Turns.at(i, frequency, rate);
        sinOfStep[i] = Turns.sin(step);
        cosOfStep[i] = Turns.cos(step);
      }
    }

    void addTo(long first, double[] block) {
      double start = Turns.at(first, frequency, rate) + phase;
      double sin = amplitude * Turns.sin(start);
      double cos = amplitude * Turns.cos(start);
      for (int i = 0; i < BLOCK; i++) {
        block[i] += sin * cosOfStep[i] + cos * sinOfStep[i];
      }
    }
  }
}

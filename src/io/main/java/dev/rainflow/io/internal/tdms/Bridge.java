package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.Unreadable;
import java.util.function.DoubleUnaryOperator;

/**
 * A Wheatstone bridge of strain gauges. With r the output per volt of excitation, each kind gives
 * strain = -gain * r / (base + bend * r) / gauge factor.
 */
record Bridge(double gain, double base, double bend) {
  /**
   * Returns the bridge for DAQmx's code of a configuration.
   *
   * @param leads the factor by which the lead wires of half and quarter bridges weaken the signal
   */
  static Bridge of(int configuration, double poisson, double leads) throws Unreadable {
    return switch (configuration) {
      case 10183 -> new Bridge(1, 1, 0); // full I
      case 10184 -> new Bridge(2, 1 + poisson, 0); // full II
      case 10185 -> new Bridge(2, 1 + poisson, 1 - poisson); // full III
      case 10188 -> new Bridge(4 * leads, 1 + poisson, 2 * (1 - poisson)); // half I
      case 10189 -> new Bridge(2 * leads, 1, 0); // half II
      case 10271, 10272 -> new Bridge(4 * leads, 1, 2); // quarter I and II
      default -> throw new Unreadable("the strain bridge " + configuration + " is not supported");
    };
  }

  /**
   * Returns strain as a function of volts.
   *
   * @param sensitivity the shunt calibration's gain divided by the gauge factor
   */
  DoubleUnaryOperator strain(double unstrainedVolts, double excitation, double sensitivity)
      throws Unreadable {
    double factor = -gain * sensitivity;
    if (excitation == 0 || factor == 0 || !Double.isFinite(factor)) {
      throw new Unreadable(
          "the strain bridge has an excitation, gain, gauge factor or resistance of 0");
    }
    return volts -> {
      double ratio = (volts - unstrainedVolts) / excitation;
      return factor * ratio / (base + bend * ratio);
    };
  }
}

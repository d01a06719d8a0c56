/** Stresses from what gauges measure. */
package dev.rainflow.stress;

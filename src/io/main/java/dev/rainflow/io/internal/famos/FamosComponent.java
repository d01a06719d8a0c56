package dev.rainflow.io.internal.famos;

import dev.rainflow.io.RecordingException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One array of a data field, as the keys from CC on describe it. */
final class FamosComponent {
  /** Key CD. Without a start of its own, the axis takes its buffer's. */
  record XAxis(double step, String unit, boolean reduced, @Nullable Double start) {
    static XAxis read(KeyFields fields, long version) throws RecordingException {
      double step = fields.number();
      fields.skip(1);
      String unit = fields.text();
      boolean reduced = fields.count() != 0;
      if (version == 1) {
        return new XAxis(step, unit, reduced, null);
      }
      fields.skip(2);
      double start = fields.number();
      long use = fields.count();
      return use == 1
          ? new XAxis(step, unit, reduced, null)
          : new XAxis(step, unit, reduced, use == 2 ? start : 0);
    }
  }

  /** Key CP: after each {@code run} of values, {@code gap} bytes belong to others. */
  record Packing(long buffer, long bytes, long type, long mask, long offset, long run, long gap) {
    static Packing read(KeyFields fields) throws RecordingException {
      long buffer = fields.count();
      long bytes = fields.count();
      long type = fields.count();
      fields.skip(1);
      return new Packing(
          buffer, bytes, type, fields.count(), fields.count(), fields.count(), fields.count());
    }
  }

  /** Key CR. */
  record Calibration(double factor, double offset, String unit) {
    static Calibration read(KeyFields fields) throws RecordingException {
      boolean applies = fields.count() != 0;
      double factor = fields.number();
      double offset = fields.number();
      fields.skip(1);
      if (applies && factor == 0) {
        throw fields.corrupt();
      }
      return new Calibration(applies ? factor : 1, applies ? offset : 0, fields.text());
    }
  }

  /** Key CN. A digital component has one for each bit, from 1. */
  record Label(long group, long bit, String name, String comment) {
    static Label read(KeyFields fields) throws RecordingException {
      long group = fields.count();
      fields.skip(1);
      return new Label(group, fields.count(), fields.text(), fields.text());
    }
  }

  /** Where its key is, for messages. */
  final long position;

  final List<Label> labels = new ArrayList<>();
  boolean isAbscissa;
  boolean isDigital;
  boolean hasEvents;
  boolean hasSegments;
  @Nullable XAxis axis;
  @Nullable Instant trigger;
  @Nullable Packing packing;
  Calibration calibration = new Calibration(1, 0, "");

  FamosComponent(long position) {
    this.position = position;
  }

  /** Returns a component with what its field has said so far. */
  FamosComponent inherit(long keyPosition) {
    FamosComponent component = new FamosComponent(keyPosition);
    component.axis = axis;
    component.trigger = trigger;
    component.hasSegments = hasSegments;
    component.hasEvents = hasEvents;
    return component;
  }
}

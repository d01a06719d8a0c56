package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.Interpolation;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Builds a channel's scale from the NI_Scale properties. */
final class ScaleParser {
  private static final String COUNT = "NI_Number_Of_Scales";
  private static final String PREFIX = "NI_Scale[";
  private static final String TYPE = "]_Scale_Type";

  /** DIAdem's mark for a missing value. Its channels have the property novaluekey. */
  private static final double DIADEM_NO_VALUE = 9.9e34;

  private final TdmsObject channel;
  private final TdmsObject owner;
  private final List<Integer> slots = new ArrayList<>();
  private int steps;
  private boolean hasTable;

  private ScaleParser(TdmsObject channel, TdmsObject owner) {
    this.channel = channel;
    this.owner = owner;
  }

  /** Takes the scales of the channel, or else of its group, or else of the file. */
  static TdmsChannelValues signal(List<TdmsObject> lineage) throws Unreadable {
    TdmsObject channel = lineage.getFirst();
    for (TdmsObject owner : lineage) {
      if (owner.text("NI_Scaling_Status").equalsIgnoreCase("scaled")) {
        break;
      }
      ScaleParser parser = new ScaleParser(channel, owner);
      int count = parser.scaleCount();
      if (count > 0) {
        return new TdmsChannelValues(
            channel, parser.scale(count - 1), parser.slots, parser.hasTable);
      }
    }
    if (channel.index.needsScale()) {
      throw new Unreadable("the file has DAQmx converter counts, but no scale for them");
    }
    ScaleParser parser = new ScaleParser(channel, channel);
    TdmsScale stored = parser.scale(RawDataIndex.PLAIN);
    if (channel.properties.containsKey("novaluekey")) {
      stored =
          new TdmsScale.Curve(
              stored, x -> x == DIADEM_NO_VALUE || x == (float) DIADEM_NO_VALUE ? Double.NaN : x);
    }
    return new TdmsChannelValues(channel, stored, parser.slots, false);
  }

  private int scaleCount() throws Unreadable {
    if (owner.properties.containsKey(COUNT)) {
      return size(COUNT);
    }
    int count = 0;
    for (String name : owner.properties.keySet()) {
      int end = name.length() - TYPE.length();
      if (name.regionMatches(true, 0, PREFIX, 0, PREFIX.length())
          && name.regionMatches(true, end, TYPE, 0, TYPE.length())) {
        try {
          count = Math.max(count, 1 + Short.parseShort(name.substring(PREFIX.length(), end)));
        } catch (NumberFormatException e) {
          throw new Unreadable("a scale has no valid number");
        }
      }
    }
    return count;
  }

  private TdmsScale scale(int id) throws Unreadable {
    if (++steps > Limits.NESTING) {
      throw new Unreadable("the scales form a loop, or take over " + Limits.NESTING + " steps");
    }
    String type = id == RawDataIndex.PLAIN ? "" : owner.text(PREFIX + id + TYPE);
    String key = PREFIX + id + "]_" + type + "_";
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "" -> stored(id);
      case "advancedapi" -> source(key);
      case "linear" ->
          new TdmsScale.Linear(source(key), number(key + "Slope"), number(key + "Y_Intercept"));
      case "polynomial" ->
          new TdmsScale.Curve(source(key), polynomial(array(key + "Coefficients")));
      case "table" -> new TdmsScale.Curve(source(key), table(key));
      case "strain" -> new TdmsScale.Curve(source(key), bridge(key));
      // NI's own reader takes the left operand from the right one.
      case "add", "subtract" ->
          new TdmsScale.Sum(
              source(key + "Left_Operand_"),
              type.equalsIgnoreCase("Add") ? 1 : -1,
              source(key + "Right_Operand_"));
      default ->
          throw new Unreadable(
              "the scale type '" + type + "' is not supported; save the file with scaled data");
    };
  }

  private TdmsScale source(String key) throws Unreadable {
    String name = key + "Input_Source";
    // The stored value's id is all ones, whether it was written with a sign or without.
    return scale(
        owner.properties.containsKey(name) ? (int) (long) number(name) : RawDataIndex.PLAIN);
  }

  private TdmsScale stored(int id) throws Unreadable {
    List<RawDataIndex.Field> fields = channel.index.fields();
    // A channel that was copied out of a DAQmx file still names scaler 0 as its scale's source.
    boolean copied = id == 0 && steps > 1 && !channel.index.isDaqmx();
    for (int slot = 0; slot < fields.size(); slot++) {
      if (fields.get(slot).id() == id
          || (fields.size() == 1 && (id == RawDataIndex.PLAIN || copied))) {
        if (fields.get(slot).type().number == null) {
          throw new Unreadable("a scale is applied to time stamps");
        }
        slots.add(slot);
        return new TdmsScale.Stored(slots.size() - 1);
      }
    }
    throw new Unreadable(
        id == RawDataIndex.PLAIN
            ? "no scale says which of the DAQmx scalers to use"
            : "scale " + id + " is used, but not defined");
  }

  private static DoubleUnaryOperator polynomial(double[] coefficients) {
    return x -> {
      double sum = 0;
      for (int i = coefficients.length - 1; i >= 0; i--) {
        sum = sum * x + coefficients[i];
      }
      return sum;
    };
  }

  private DoubleUnaryOperator table(String key) throws Unreadable {
    hasTable = true;
    Interpolation table =
        Interpolation.of(array(key + "Pre_Scaled_Values"), array(key + "Scaled_Values"));
    if (table == null) {
      throw new Unreadable("the scale's table is out of order, or its columns differ in length");
    }
    return table::linear;
  }

  private DoubleUnaryOperator bridge(String key) throws Unreadable {
    double resistance = number(key + "Gage_Resistance");
    double leads = number(key + "Lead_Wire_Resistance");
    return Bridge.of(
            (int) number(key + "Configuration"),
            number(key + "Poisson_Ratio"),
            leads == 0 ? 1 : 1 + leads / resistance)
        .strain(
            number(key + "Initial_Bridge_Voltage"),
            number(key + "Voltage_Excitation"),
            number(key + "Bridge_Shunt_Calibration_Gain_Adjustment") / number(key + "Gage_Factor"));
  }

  private double[] array(String name) throws Unreadable {
    int size = 0;
    if (owner.properties.containsKey(name + "_Size")) {
      size = size(name + "_Size");
    } else {
      while (owner.properties.containsKey(name + "[" + size + "]")) {
        size++;
      }
    }
    double[] values = new double[Math.max(1, size)];
    for (int i = 0; i < values.length; i++) {
      values[i] = number(name + "[" + i + "]");
    }
    return values;
  }

  private int size(String name) throws Unreadable {
    double size = number(name);
    if (size < 0 || size > 0xFFFF) {
      throw new Unreadable("the property " + name + " is not from 0 to 65535");
    }
    return (int) size;
  }

  private double number(String name) throws Unreadable {
    double value = owner.number(name, Double.NaN);
    if (!Double.isFinite(value)) {
      throw new Unreadable("the property " + name + " is missing, or no finite number");
    }
    return value;
  }
}

package dev.rainflow.io.internal.netcdf;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.hdf5.Hdf5Values;
import dev.rainflow.io.internal.spi.NumberType;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the CF conventions for missing and packed values. Marks are compared as stored. */
final class Unpacking {
  private static final int MOST_NUMBERS = 64;

  private final NumberType type;

  /** What a negative integer gains if it stands for an unsigned one. */
  private final double wrap;

  private final double[] marks;
  private final double factor;
  private final double offset;
  private final double least;
  private final double greatest;

  /** Some writers give the valid range of packed integers as floats, in the unpacked unit. */
  private final boolean rangeIsUnpacked;

  Unpacking(Dataset dataset, NumberType type) throws IOException {
    this.type = type;
    boolean unsigned = Hdf5Values.text(dataset, "_Unsigned").equalsIgnoreCase("true");
    wrap = unsigned && !isFloat(type) ? Math.scalb(1.0, 8 * type.bytes()) : 0;
    factor = Hdf5Values.number(dataset, "scale_factor", 1);
    offset = Hdf5Values.number(dataset, "add_offset", 0);
    if (factor == 0 || !Double.isFinite(factor) || !Double.isFinite(offset)) {
      throw new IOException("scale_factor is " + factor + " and add_offset " + offset);
    }
    // NetCDF's default fill value is the dataset's own, but bytes have none, and 0 is HDF5's.
    DoubleStream own =
        type.bytes() > 1 && dataset.getFillValue() instanceof Number fill && fill.doubleValue() != 0
            ? DoubleStream.of(fill.doubleValue())
            : DoubleStream.empty();
    marks =
        Stream.of(own, numbers(dataset, "_FillValue"), numbers(dataset, "missing_value"))
            .flatMapToDouble(numbers -> numbers)
            .filter(mark -> !Double.isNaN(mark))
            .map(this::asStored)
            .distinct()
            .toArray();
    rangeIsUnpacked =
        !isFloat(type)
            && Stream.of("valid_range", "valid_min", "valid_max")
                .map(name -> Hdf5Values.attribute(dataset, name))
                .anyMatch(given -> given != null && given.getDataType() instanceof FloatingPoint);
    double[] range = numbers(dataset, "valid_range").toArray();
    least = limit(range, 0, numbers(dataset, "valid_min"), Double.NEGATIVE_INFINITY);
    greatest = limit(range, 1, numbers(dataset, "valid_max"), Double.POSITIVE_INFINITY);
  }

  void apply(double[] values, int count) {
    if (whyMissing() == null && wrap == 0 && factor == 1 && offset == 0) {
      return;
    }
    for (int i = 0; i < count; i++) {
      double stored = values[i] < 0 ? values[i] + wrap : values[i];
      double value = stored * factor + offset;
      double checked = rangeIsUnpacked ? value : stored;
      boolean missing = checked < least || checked > greatest;
      for (double mark : marks) {
        missing |= stored == mark;
      }
      values[i] = missing ? Double.NaN : value;
    }
  }

  @Nullable String whyMissing() {
    return marks.length > 0 || Double.isFinite(least) || Double.isFinite(greatest)
        ? "it is NaN, a fill value, or outside the variable's valid range"
        : null;
  }

  private double limit(double[] range, int end, DoubleStream single, double none) {
    double limit = range.length == 2 ? range[end] : single.findFirst().orElse(none);
    return rangeIsUnpacked || Double.isInfinite(limit) ? limit : asStored(limit);
  }

  /** A mark such as -999.9 is often a double, though the values are floats. */
  private double asStored(double number) {
    return type == NumberType.F32 ? (float) number : number < 0 ? number + wrap : number;
  }

  private static boolean isFloat(NumberType type) {
    return type == NumberType.F16 || type == NumberType.F32 || type == NumberType.F64;
  }

  /** Takes numbers in text too, as some writers give them. */
  private static DoubleStream numbers(Dataset dataset, String name) throws IOException {
    Attribute attribute = Hdf5Values.attribute(dataset, name);
    if (attribute == null || attribute.isEmpty()) {
      return DoubleStream.empty();
    }
    Coding.Plain coding = Hdf5Values.coding(attribute.getDataType());
    if (coding == null) {
      return Pattern.compile("[\\s,]+")
          .splitAsStream(Hdf5Values.text(dataset, name))
          .limit(MOST_NUMBERS)
          .mapToDouble(FortranNumbers::orNaN)
          .filter(Double::isFinite);
    }
    if (attribute.getSize() > MOST_NUMBERS) {
      throw new IOException(name + " has more than " + MOST_NUMBERS + " numbers");
    }
    ByteBuffer bytes = attribute.getBuffer().duplicate().order(coding.order());
    return IntStream.range(0, (int) attribute.getSize())
        .mapToDouble(index -> coding.type().get(bytes, index * coding.bytes()));
  }
}

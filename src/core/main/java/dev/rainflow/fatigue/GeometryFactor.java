package dev.rainflow.fatigue;

import dev.rainflow.internal.Checks;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The factor Y(a) in ΔK = Y(a) · S · √(πa), for a crack of depth a in mm. It is known over a range
 * of depths, and is never extrapolated. Immutable.
 *
 * <p>A parameter out of range throws {@link IllegalArgumentException}, which names it.
 */
public final class GeometryFactor {
  /** What it was made from, which decides equality. */
  private record Source(String kind, List<Double> parameters) {
    Source(String kind, DoubleStream parameters) {
      this(kind, parameters.boxed().toList());
    }
  }

  private final Source source;
  private final DoubleUnaryOperator factor;
  private final double minDepth;
  private final double maxDepth;
  private final double[] turns;

  private GeometryFactor(
      Source source,
      DoubleUnaryOperator factor,
      double minDepth,
      double maxDepth,
      double... turns) {
    this.source = source;
    this.factor = factor;
    this.minDepth = minDepth;
    this.maxDepth = maxDepth;
    this.turns = turns;
  }

  /**
   * Returns a factor that is the same at every depth.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public static GeometryFactor constant(double y) {
    Checks.positive("the geometry factor Y", y);
    return new GeometryFactor(
        new Source("constant", DoubleStream.of(y)), depth -> y, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns a factor that is linear between the rows of a table. The arrays are copied.
   *
   * @param depths at least two, in mm, rising from 0 or more
   * @param factors a positive Y for each depth
   */
  public static GeometryFactor table(double[] depths, double[] factors) {
    FactorTable table = new FactorTable(depths, factors);
    Source source =
        new Source("table", DoubleStream.concat(DoubleStream.of(depths), DoubleStream.of(factors)));
    return new GeometryFactor(
        source, table::at, depths[0], depths[depths.length - 1], table.turns());
  }

  /**
   * Returns the factor at the deepest point of a semi-elliptical, circumferential crack in the
   * outer surface of a thin-walled tube. The crack keeps its shape, and the stress is uniform
   * through the wall.
   *
   * <p>The wall counts as a plate as wide as its mean circumference, with the equation of J. C.
   * Newman and I. S. Raju, Engineering Fracture Mechanics 15 (1981) 185–192. It holds until the
   * crack is 80 % of the wall deep or half the circumference long.
   *
   * @param outerRadius in mm
   * @param innerRadius in mm; at least five times the wall's thickness
   * @param aspectRatio the depth divided by half the length, a/c: above 0, and at most 1
   */
  public static GeometryFactor hollowCylinder(
      double outerRadius, double innerRadius, double aspectRatio) {
    SurfaceCrack crack = SurfaceCrack.inTube(outerRadius, innerRadius, aspectRatio);
    Source source =
        new Source("hollow cylinder", DoubleStream.of(outerRadius, innerRadius, aspectRatio));
    return new GeometryFactor(source, crack::at, 0, crack.maxDepth());
  }

  /**
   * Returns Y, which has no unit, at a depth in mm.
   *
   * @throws IllegalArgumentException unless the depth is from {@link #minDepth()} to {@link
   *     #maxDepth()}
   */
  public double at(double depth) {
    requireKnown("the depth", depth);
    return factor.applyAsDouble(depth);
  }

  /** Returns the least depth at which Y is known, in mm. */
  public double minDepth() {
    return minDepth;
  }

  /** Returns the greatest depth at which Y is known, in mm; infinity for a constant. */
  public double maxDepth() {
    return maxDepth;
  }

  /**
   * Returns ΔK in MPa·√mm for a stress range in MPa at a depth in mm.
   *
   * @throws IllegalArgumentException if the range is negative or not finite, or Y is not known at
   *     the depth
   */
  public double stressIntensityRange(double stressRange, double depth) {
    Checks.notNegative("the stress range", stressRange);
    return at(depth) * Math.sqrt(Math.PI * depth) * stressRange;
  }

  void requireKnown(String name, double depth) {
    if (!(depth >= minDepth && depth <= maxDepth)) {
      throw new IllegalArgumentException(
          (name + " " + depth + " mm lies outside the geometry factor's range, ")
              + (minDepth + " to " + maxDepth + " mm"));
    }
  }

  /** Returns a greater depth, up to which ΔK only rises or only falls. */
  double steadyUntil(double depth) {
    int next = FactorTable.firstAbove(turns, depth);
    return next < turns.length ? turns[next] : maxDepth;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeometryFactor that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return "GeometryFactor[" + source.kind() + " " + source.parameters() + "]";
  }
}

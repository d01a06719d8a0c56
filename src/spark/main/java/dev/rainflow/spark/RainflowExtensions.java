package dev.rainflow.spark;

import dev.rainflow.spark.internal.sql.SqlFunctions;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Gives a session the SQL functions {@code rainflow_count}, {@code rainflow_merge}, {@code
 * rainflow_del}, {@code rainflow_damage} and {@code rainflow_info}. Name this class in {@code
 * spark.sql.extensions}; {@code DESCRIBE FUNCTION} then tells their arguments.
 */
public final class RainflowExtensions implements SparkSessionExtensionsProvider {
  /** Creates the extension, as Spark does. */
  public RainflowExtensions() {}

  /** Adds the functions to a session that is being built. */
  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    SqlFunctions.injectInto(extensions);
    return BoxedUnit.UNIT;
  }
}

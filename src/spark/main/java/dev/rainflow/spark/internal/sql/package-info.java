/** The SQL functions, on timelines and stored counts. */
@NullMarked
package dev.rainflow.spark.internal.sql;

import org.jspecify.annotations.NullMarked;

package dev.rainflow.spark.internal.sql;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** What an aggregate does with a row. Spark computes equal ones once, so they must be values. */
interface RowAdder extends Serializable {
  String functionName();

  void add(InternalRow row, List<Expression> columns, GroupTimeline group);
}

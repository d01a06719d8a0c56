package dev.rainflow.spark.internal.sql;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** The rows of rainflow_merge: stored counts, each at its own positions. */
record StoredCountRows() implements RowAdder {
  static final String NAME = "rainflow_merge";

  @Override
  public String functionName() {
    return NAME;
  }

  @Override
  public void add(InternalRow row, List<Expression> columns, GroupTimeline group) {
    if (columns.getFirst().eval(row) instanceof byte[] bytes) {
      group.add(bytes);
    }
  }
}

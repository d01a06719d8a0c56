package dev.rainflow.spark.internal.sql;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Aggregates rows into a stored count. Catalyst expects a Scala case class: it copies a node by
 * passing its product's elements to the public constructor.
 */
public final class CountAggregate extends TypedImperativeAggregate<GroupTimeline>
    implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Scala's sequences are serializable.
  private final Seq<Expression> children;

  private final RowAdder adder;
  private final int mutableOffset;
  private final int inputOffset;

  public CountAggregate(
      Seq<Expression> children, RowAdder adder, int mutableOffset, int inputOffset) {
    this.children = children;
    this.adder = adder;
    this.mutableOffset = mutableOffset;
    this.inputOffset = inputOffset;
  }

  @Override
  public GroupTimeline createAggregationBuffer() {
    return new GroupTimeline();
  }

  @Override
  public GroupTimeline update(GroupTimeline group, InternalRow row) {
    adder.add(row, CollectionConverters.asJava(children), group);
    return group;
  }

  @Override
  public GroupTimeline merge(GroupTimeline group, GroupTimeline other) {
    group.addAll(other);
    return group;
  }

  @Override
  public @Nullable Object eval(GroupTimeline group) {
    return group.storedCount();
  }

  @Override
  public byte[] serialize(GroupTimeline group) {
    return group.toBytes();
  }

  @Override
  public GroupTimeline deserialize(byte[] bytes) {
    return GroupTimeline.fromBytes(bytes);
  }

  @Override
  public String prettyName() {
    return adder.functionName();
  }

  @Override
  public DataType dataType() {
    return DataTypes.BinaryType;
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public Seq<Expression> children() {
    return children;
  }

  @Override
  public int mutableAggBufferOffset() {
    return mutableOffset;
  }

  @Override
  public int inputAggBufferOffset() {
    return inputOffset;
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> others) {
    return new CountAggregate(others, adder, mutableOffset, inputOffset);
  }

  @Override
  public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
    return new CountAggregate(children, adder, offset, inputOffset);
  }

  @Override
  public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
    return new CountAggregate(children, adder, mutableOffset, offset);
  }

  @Override
  public int productArity() {
    return elements().size();
  }

  @Override
  public Object productElement(int index) {
    return elements().get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof CountAggregate;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CountAggregate that && elements().equals(that.elements());
  }

  @Override
  public int hashCode() {
    return elements().hashCode();
  }

  private List<Object> elements() {
    return List.of(children, adder, mutableOffset, inputOffset);
  }
}

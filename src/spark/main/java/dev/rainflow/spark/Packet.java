package dev.rainflow.spark;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** What was made of one part, as a row. It holds bytes, since Kryo cannot handle Java records. */
final class Packet {
  /** Sorting by the first three columns puts the parts of each key in time order. */
  static final StructType SCHEMA =
      new StructType()
          .add("key", StringType)
          .add("start", DoubleType)
          .add("rank", LongType)
          .add("content", BinaryType);

  private Packet() {}

  static Row of(String key, long rank, PartResults<?> content) {
    return RowFactory.create(key, startOf(content), rank, SerializationUtils.serialize(content));
  }

  /** NaN sorts last. An archive takes its parts in any order, so they need no start. */
  private static double startOf(PartResults<?> content) {
    return content.results.stream()
        .mapToDouble(each -> each instanceof Piece piece ? piece.start() : Double.NaN)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  static double start(Row packet) {
    return packet.getDouble(1);
  }

  static String key(Row packet) {
    return packet.getString(0);
  }

  static long rank(Row packet) {
    return packet.getLong(2);
  }

  static long size(Row packet) {
    return packet.<byte[]>getAs(3).length;
  }

  /** The stream finds classes through its caller's loader, which a library's would not have. */
  @SuppressWarnings("unchecked") // Each job opens its own packets.
  static <R extends Serializable> PartResults<R> open(Row packet) {
    try (var stream = new ObjectInputStream(new ByteArrayInputStream(packet.<byte[]>getAs(3)))) {
      return (PartResults<R>) stream.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the executors do not all run the same Rainflow", e);
    }
  }
}

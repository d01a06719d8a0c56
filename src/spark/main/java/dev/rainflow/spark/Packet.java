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

  /** What a packet holds. */
  interface Content extends Serializable {
    /** Returns the part's first time in seconds; NaN sorts last. */
    double start();
  }

  private Packet() {}

  static Row of(String key, long rank, Content content) {
    return RowFactory.create(key, content.start(), rank, SerializationUtils.serialize(content));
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
  static <T extends Content> T open(Row packet, Class<T> type) {
    try (var stream = new ObjectInputStream(new ByteArrayInputStream(packet.<byte[]>getAs(3)))) {
      return type.cast(stream.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the executors do not all run the same Rainflow", e);
    }
  }
}

package dev.rainflow.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.rainflow.RainflowCount;
import dev.rainflow.Timeline;
import java.util.function.Function;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Lets Kryo carry a {@link RainflowCount} or a {@link Timeline}, as its stored bytes. Name this
 * class in {@code spark.kryo.registrator} if your own RDDs or datasets hold them. The SQL functions
 * and the jobs do not need it.
 */
public final class RainflowKryoRegistrator implements KryoRegistrator {
  /** Creates the registrator, as Spark does. */
  public RainflowKryoRegistrator() {}

  /** Registers a serializer for each of the two classes. */
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(
        RainflowCount.class, new AsBytes<>(RainflowCount::toBytes, RainflowCount::fromBytes));
    kryo.register(Timeline.class, new AsBytes<>(Timeline::toBytes, Timeline::fromBytes));
  }

  private static final class AsBytes<T> extends Serializer<T> {
    private final Function<T, byte[]> store;
    private final Function<byte[], T> restore;

    AsBytes(Function<T, byte[]> store, Function<byte[], T> restore) {
      this.store = store;
      this.restore = restore;
    }

    @Override
    public void write(Kryo kryo, Output output, T value) {
      byte[] bytes = store.apply(value);
      output.writeInt(bytes.length);
      output.writeBytes(bytes);
    }

    @Override
    public T read(Kryo kryo, Input input, Class<T> type) {
      return restore.apply(input.readBytes(input.readInt()));
    }

    @Override
    public T copy(Kryo kryo, T value) {
      return restore.apply(store.apply(value));
    }
  }
}

package dev.rainflow.spark;

import static org.apache.spark.sql.functions.col;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.ChannelWindows;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.Timing;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.util.Iterator;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;

/**
 * Adds {@link Signals} to an archive on the driver, as {@link Ingest} does on one machine. The
 * executors count the windows. Each file, or piece of a table, is one transaction, so a job that
 * was stopped may simply run again. One thread at a time may use it.
 *
 * <p>A channel is stored under its own name, or as {@code key/channel} if the recordings have a
 * key. Rows are stored under their key.
 */
public final class SparkIngest {
  /** The driver holds about so many bytes of counts at a time. */
  private static final long BATCH_BYTES = 32 << 20;

  private final Archive archive;
  private final Ingest.Listener listener;
  private SerializableConsumer<Analysis.Builder> reading = _ -> {};
  private SerializableFunction<String, Ingest.Plan> plans = _ -> Ingest.Plan.defaults();
  private SerializableSupplier<Timing> dates = Timing::fromData;
  private boolean replace;

  /**
   * Takes every channel by {@link Ingest.Plan#defaults}, with the data's own dates. The listener is
   * called on the caller's thread, and the caller closes the archive.
   */
  public SparkIngest(Archive archive, Ingest.Listener listener) {
    this.archive = Objects.requireNonNull(archive);
    this.listener = Objects.requireNonNull(listener);
  }

  /** Sets which channels of a recording are taken, and how it is read. It must add no input. */
  public SparkIngest reading(SerializableConsumer<Analysis.Builder> chooser) {
    reading = Objects.requireNonNull(chooser);
    return this;
  }

  /** Sets the plan for each channel's name in its file, which for rows is {@code value}. */
  public SparkIngest plans(SerializableFunction<String, Ingest.Plan> byChannel) {
    plans = Objects.requireNonNull(byChannel);
    return this;
  }

  /** Sets where the dates of recordings come from. Rows have their own. */
  public SparkIngest timing(SerializableSupplier<Timing> source) {
    dates = Objects.requireNonNull(source);
    return this;
  }

  /**
   * Sets whether stored data gives way to new data for the same time, as in {@link Ingest#replace}.
   * By default a part that differs from it is refused.
   */
  public SparkIngest replace(boolean replace) {
    this.replace = replace;
    return this;
  }

  /**
   * Counts everything, and then stores it. A part that is refused goes to the listener's {@code
   * failure}, and the others go on.
   *
   * @throws IOException if the archive cannot be written; the parts before are kept
   * @throws IllegalArgumentException if rows are to be dated anew, or prepared in a way that needs
   *     the whole record, such as trimming
   */
  public void add(Signals signals) throws IOException {
    if (signals instanceof RowSignals) {
      checkForRows();
    }
    Ingest.Batch batch = new Ingest(archive, listener).replace(replace).batch();
    JavaRDD<Row> counted = signals.map(work(reading, plans, dates));
    try {
      // All executors count now. The iterator alone would run one task at a time.
      long bytes = counted.persist(StorageLevel.DISK_ONLY()).map(Packet::size).fold(0L, Long::sum);
      Iterator<Row> packets =
          signals
              .spark
              .createDataFrame(counted, Packet.SCHEMA)
              .repartitionByRange(Math.toIntExact(bytes / BATCH_BYTES + 1), col("key"), col("rank"))
              .sortWithinPartitions("key", "rank")
              .toLocalIterator();
      while (packets.hasNext()) {
        Row packet = packets.next();
        store(batch, signals, Packet.key(packet), Packet.open(packet));
      }
    } finally {
      counted.unpersist(false);
    }
    batch.finish();
  }

  /** Each piece is taken as a file, so each would be trimmed, or put at the same start. */
  private void checkForRows() {
    var _ = plans.apply(RowPart.CHANNEL).preparation().within(Preparation.Reach.SAMPLE);
    if (!dates.get().isFromData()) {
      throw new IllegalArgumentException(
          "rows cannot be dated anew; make their time a timestamp, or seconds since 1970");
    }
  }

  /** Static, since the function must not take the archive with it. */
  private static PartWork work(
      SerializableConsumer<Analysis.Builder> reading,
      SerializableFunction<String, Ingest.Plan> plans,
      SerializableSupplier<Timing> dates) {
    return part -> PartResults.of(part, reading, channel -> plans.apply(channel).task(dates.get()));
  }

  private void store(
      Ingest.Batch batch, Signals signals, String key, PartResults<ChannelWindows> part)
      throws IOException {
    part.notes.forEach(listener::noted);
    part.failures.forEach(listener::failed);
    if (!part.failures.isEmpty()) {
      listener.noted(Remark.on(part.name, Note.Kind.LEFT_OUT, "nothing of it was stored"));
    } else if (!part.passedOver) {
      batch.add(
          part.name,
          part.results.stream()
              .map(channel -> channel.withName(signals.storedName(key, channel.name())))
              .toList());
    }
  }
}

package dev.rainflow.spark;

import static org.apache.spark.sql.functions.col;

import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.Spectrum;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.internal.count.PieceChain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Counts the parts, joins each key's on an executor, and makes rows of the results. */
final class Loads implements Iterator<Row> {
  static final StructType SCHEMA =
      StructType.fromDDL(
          "key string, channel string, unit string, samples long, missing long, method string,"
              + " residue string, m double, neq double, del double, duration double,"
              + " largest_share double, pieces long, notes string, error string, count binary");

  private final PeekingIterator<Row> packets;
  private final SparkCounter.Plan plan;
  private final Counting counting;
  private final List<Row> ready = new ArrayList<>();

  private Loads(Iterator<Row> packets, SparkCounter.Plan plan) {
    this.packets = new PeekingIterator<>(packets);
    this.plan = plan;
    this.counting = plan.counting().get();
  }

  static Dataset<Row> of(Signals signals, SparkCounter.Plan plan) {
    JavaRDD<Row> counted = signals.map(part -> PartCount.of(part, plan));
    MapPartitionsFunction<Row, Row> join = packets -> new Loads(packets, plan);
    return signals
        .spark
        .createDataFrame(counted, Packet.SCHEMA)
        .repartition(col("key"))
        .sortWithinPartitions("key", "start", "rank")
        .mapPartitions(join, Encoders.row(SCHEMA));
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && packets.hasNext()) {
      String key = Packet.key(packets.peek());
      RainflowContext.Builder contexts = counting.contextForPieces();
      PartCount.keep(plan, contexts);
      KeyJoin join = new KeyJoin(contexts);
      while (packets.hasNext() && Packet.key(packets.peek()).equals(key)) {
        Row packet = packets.next();
        join.add(Packet.open(packet, PartCount.class), Packet.rank(packet));
      }
      report(key, join);
    }
    return !ready.isEmpty();
  }

  @Override
  public Row next() {
    var _ = hasNext();
    return ready.removeFirst();
  }

  private void report(String key, KeyJoin join) {
    join.channels.forEach((name, channel) -> {
      Map<String, Object> cells =
          Map.of("key", key, "channel", name, "unit", channel.unit, "pieces", join.parts());
      if (channel.error != null) {
        addError(cells, channel.error);
        return;
      }
      try {
        addLoads(new HashMap<>(cells), Objects.requireNonNull(channel.chain), join.notes());
      } catch (IllegalArgumentException | ArithmeticException e) {
        addError(cells, key + ": channel " + name + ": " + e.getMessage());
      }
    });
    join.otherFailures().forEach(failure -> addError(Map.of("key", key), failure));
    if (join.parts() == 0) {
      add(Map.of("key", key, "notes", String.join("\n", join.notes())));
    }
  }

  private void addLoads(Map<String, Object> cells, PieceChain chain, List<String> notes) {
    RainflowCount count = chain.count();
    Coverage coverage = chain.coverage();
    Spectrum spectrum = count.spectrum(counting.residueMode());
    List<Double> cycles = equivalentCycles(cells.get("key"), coverage, notes);
    if (coverage.timeJumps() > 0) {
      notes.add(
          cells.get("key")
              + ": jumps in time, which the duration leaves out: "
              + coverage.timeJumps());
    }
    cells.put("samples", coverage.countedSamples());
    cells.put("missing", coverage.missingSamples());
    cells.put("method", counting.method().toString());
    cells.put("residue", counting.residueMode().toString());
    coverage.duration().ifPresent(seconds -> cells.put("duration", seconds));
    cells.put("notes", String.join("\n", notes));
    cells.put("count", count.toBytes());
    for (double m : plan.exponents()) {
      for (double neq : cycles) {
        cells.put("m", m);
        cells.put("neq", neq);
        cells.put("del", spectrum.damageEquivalentLoad(m, neq));
        cells.put("largest_share", spectrum.largestShare(m));
        add(cells);
      }
    }
  }

  private List<Double> equivalentCycles(
      @Nullable Object key, Coverage coverage, List<String> notes) {
    if (!plan.neq().isEmpty()) {
      return plan.neq();
    }
    double seconds = coverage.duration().orElse(0);
    if (seconds > 0) {
      return plan.frequencies().isEmpty()
          ? List.of(seconds)
          : plan.frequencies().stream().map(hertz -> hertz * seconds).toList();
    }
    if (coverage.duration().isEmpty() && !plan.frequencies().isEmpty()) {
      throw new IllegalArgumentException(
          "--frequency needs a time axis; give --rate, --time or --neq");
    }
    if (coverage.duration().isPresent() && coverage.countedSamples() > 1) {
      throw new IllegalArgumentException(
          "no unbroken stretch spans a duration, so a frequency gives no Neq; give --neq");
    }
    notes.add(key + ": there is no duration, so Neq is 1; --neq sets another");
    return List.of(1.0);
  }

  private void addError(Map<String, Object> known, String error) {
    if (!plan.keepGoing()) {
      throw new IllegalStateException(error);
    }
    Map<String, Object> cells = new HashMap<>(known);
    cells.put("error", error);
    add(cells);
  }

  private void add(Map<String, Object> cells) {
    ready.add(RowFactory.create(List.of(SCHEMA.fieldNames()).stream().map(cells::get).toArray()));
  }
}

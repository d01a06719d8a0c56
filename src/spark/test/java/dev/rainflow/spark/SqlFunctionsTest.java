package dev.rainflow.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.Timeline;
import dev.rainflow.testing.PlainCounter;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.reflect.ClassTag;

class SqlFunctionsTest {
  private static final int BLOCK = 50;
  private static final double[] SIGNAL = new Random(1).doubles(60 * BLOCK, -100, 100).toArray();

  /** With N = 1 / range³, the damage is the sum of count · range³. */
  private static final String CUBES = "curve => 'm1=3,range=1,cycles=1'";

  private static List<Row> sql(String query) {
    return Sessions.local().sql(query).collectAsList();
  }

  private static double[] block(int number) {
    return Arrays.copyOfRange(SIGNAL, number * BLOCK, (number + 1) * BLOCK);
  }

  /** The row holds the load for m = 4 and Neq = 1, and the damage on CUBES. */
  private static void assertCounts(Row row, double[] signal) {
    assertClose(row.getDouble(0), PlainCounter.damageEquivalentLoad(signal, 4, 1));
    assertClose(row.getDouble(1), Math.pow(PlainCounter.damageEquivalentLoad(signal, 3, 1), 3));
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-10));
  }

  @Test
  void partitionsThatShareRowsGiveOnePassAndTheirCountsMerge() {
    List<Row> rows = new ArrayList<>();
    for (int first : new int[] {35, 0, 15}) {
      IntStream.range(first, first + 25)
          .forEach(i -> rows.add(RowFactory.create(i * BLOCK, block(i))));
    }
    StructType columns = StructType.fromDDL("position int, samples array<double>");
    Sessions.local().createDataFrame(rows, columns).createOrReplaceTempView("blocks");
    String count = "rainflow_count(position, samples, " + CUBES + ") AS c";
    String parts = "(SELECT " + count + " FROM blocks GROUP BY position DIV 350)";
    for (String counted :
        List.of(
            "SELECT " + count + " FROM blocks",
            "SELECT " + count + " FROM (SELECT /*+ REPARTITION(3) */ * FROM blocks)",
            "SELECT rainflow_merge(c) AS c FROM (" + parts + " UNION ALL " + parts + ")")) {
      assertCounts(
          sql("SELECT rainflow_del(c, 4, 1), rainflow_damage(c) FROM (" + counted + ")").getFirst(),
          SIGNAL);
    }
  }

  @Test
  void streamsThroughARestartWithLateAndRepeatedRows(@TempDir Path folder) throws Exception {
    Path input = Files.createDirectory(folder.resolve("input"));
    List<Row> answers = new ArrayList<>();
    List<IntStream> batches =
        List.of(
            IntStream.range(0, 40).filter(i -> i != 7),
            IntStream.concat(IntStream.range(20, 60), IntStream.of(7)));
    for (IntStream batch : batches) {
      Files.writeString(
          input.resolve(answers.size() + ".json"),
          batch.mapToObj(i -> json(1_700_000_000 + i, block(i))).collect(joining()));
      stream(input).createOrReplaceTempView("live");
      Sessions.local()
          .sql(
              "SELECT rainflow_del(c, 4, 1), rainflow_damage(c), rainflow_info(c).missing FROM"
                  + (" (SELECT rainflow_count(time, samples, rate => 50, " + CUBES + ") AS c")
                  + " FROM live GROUP BY sensor)")
          .writeStream()
          .outputMode("update")
          .option("checkpointLocation", folder.resolve("checkpoint").toString())
          .trigger(Trigger.AvailableNow())
          .foreachBatch(
              (VoidFunction2<Dataset<Row>, Long>) (rows, _) -> answers.addAll(rows.collectAsList()))
          .start()
          .awaitTermination();
    }
    assertThat(answers).extracting(row -> row.getLong(2)).containsExactly((long) BLOCK, 0L);
    assertCounts(answers.getLast(), SIGNAL);
  }

  @Test
  void windowsThatAStreamAppendsMergeIntoTheWhole(@TempDir Path folder) throws Exception {
    Path input = Files.createDirectory(folder.resolve("input"));
    // The last row only moves the watermark past the others.
    Files.writeString(
        input.resolve("rows.json"),
        IntStream.range(0, 60).mapToObj(i -> json(30 * 60 - 25 + i, block(i))).collect(joining())
            + json(9000, block(0)));
    stream(input).withWatermark("time", "1 minute").createOrReplaceTempView("live");
    Sessions.local()
        .sql(
            ("SELECT rainflow_count(time, samples, rate => 50, " + CUBES + ") AS c FROM live")
                + " GROUP BY sensor, window(time, '10 minutes')")
        .writeStream()
        .format("memory")
        .queryName("windows")
        .option("checkpointLocation", folder.resolve("checkpoint").toString())
        .trigger(Trigger.AvailableNow())
        .start()
        .awaitTermination();
    Row row =
        sql("SELECT rainflow_del(rainflow_merge(c), 4, 1), rainflow_damage(rainflow_merge(c)), count(*) FROM windows")
            .getFirst();
    assertCounts(row, SIGNAL);
    assertThat(row.getLong(2)).isEqualTo(2);
  }

  private static String json(long seconds, double[] samples) {
    return "{\"sensor\": \"a\", \"time\": %s, \"samples\": %s}\n"
        .formatted(seconds, Arrays.toString(samples));
  }

  private static Dataset<Row> stream(Path folder) {
    return Sessions.local()
        .readStream()
        .schema("sensor string, time timestamp, samples array<double>")
        .json(folder.toString());
  }

  @Test
  void takesEveryTypeOfSampleAndOfTime() {
    List<String> calls = new ArrayList<>();
    for (String type : List.of("tinyint", "smallint", "int", "bigint", "float", "decimal(5, 1)")) {
      calls.add("rainflow_count(p, CAST(s AS array<" + type + ">), missing => 'skip')");
    }
    // These times lie half a step off the grid.
    for (String time :
        List.of(
            "timestamp_millis(1700000000010 + 20 * p)",
            "CAST(timestamp_millis(1700000000010 + 20 * p) AS timestamp_ntz)",
            "1700000000.01D + p / 50",
            "0.01 + 0.02 * p")) {
      calls.add("rainflow_count(" + time + ", s, rate => 50, m => 4, missing => 'skip')");
    }
    Row row =
        sql(calls.stream()
                    .map(call -> "rainflow_del(" + call + ", 4, 1)")
                    .collect(joining(", ", "SELECT ", ""))
                + " FROM VALUES (6, array(3D, -4, 4, -2)), (3, array(5, NULL, -1)), (20, NULL),"
                + " (0, array(-2, 1, -3)) AS t(p, s)")
            .getFirst();
    for (int i = 0; i < calls.size(); i++) {
      // ASTM E1049 counts the ranges 3, 4, 6, 8 and 9 as 0.5, 1.5, 0.5, 1 and 0.5 cycles.
      assertClose(row.getDouble(i), Math.pow(40.5 + 384 + 648 + 4096 + 3280.5, 0.25));
    }
  }

  @Test
  void namedArgumentsReachTheCountAndTheQuestion() {
    String model =
        CUBES + ", stress_per_unit => 2, scf => 1.5, mean_stress => 'goodman', ultimate => 30";
    Row row =
        sql(("SELECT rainflow_damage(c), rainflow_damage(c, residue => 'full', " + model + "),")
                + " rainflow_del(c, 1, 1, method => 'astm'), rainflow_del(NULLIF(c, c), 1, 1) FROM"
                + (" (SELECT rainflow_count(0, array(0, 6, 5, 10), gate => 1, histogram => true, "
                    + model
                    + ") AS c)"))
            .getFirst();
    // The gate leaves half a cycle of range 30 about a mean of 15, which Goodman doubles.
    assertClose(row.getDouble(0), 0.5 * 60 * 60 * 60);
    assertClose(row.getDouble(1), 60 * 60 * 60);
    assertClose(row.getDouble(2), 5);
    assertThat(row.isNullAt(3)).isTrue();
  }

  @Test
  void saysWhatIsWrong() {
    String[][] cases = {
      {"rainflow_count(0, 1.5)", "must be an array of numbers"},
      {"rainflow_count(0, array(1), 50)", "give the others as NAME => VALUE"},
      {"rainflow_count(0, array(1), rate => 50)", "a whole number is a position"},
      {"rainflow_count(now(), array(1))", "rate => HZ"},
      {"rainflow_count(0, array(1), scf => 2)", "scf is unknown, or means nothing"},
      {"rainflow_count(0, array(1), gate => rand())", "gate must be a constant"},
      {"rainflow_count(0, array(1), mean_stress => 'goodman', " + CUBES + ")", "needs ultimate"},
      {"rainflow_count(-1, array(1))", "must be at least 0"},
      {"rainflow_count(7, array(1, NULL))", "sample 8"},
      {"rainflow_damage(rainflow_count(0, array(1)))", "keeps no damage"},
      {
        "rainflow_merge(c) FROM (SELECT rainflow_count(0, sequence(0, id)) AS c FROM range(2) GROUP BY id)",
        "two different counts start at position 0"
      },
      {"rainflow_del(X'00', 4, 1)", "no stored count"},
    };
    for (String[] wrong : cases) {
      assertThatThrownBy(() -> sql("SELECT " + wrong[0])).hasStackTraceContaining(wrong[1]);
    }
    assertThatThrownBy(() ->
            sql(
                "SELECT rainflow_merge(c) FROM (SELECT rainflow_count(id, array(1, 2)) AS c FROM range(2) GROUP BY id)"))
        .hasStackTraceContaining("overlap in part");
  }

  @Test
  void theManualsQueryPrintsWhatItShows() throws IOException {
    String page = Files.readString(Shared.projectRoot().resolve("docs/spark-sql.md"));
    Matcher example = Pattern.compile("(?s)```sql\n(.*?)```\\s*```text\n(.*?)```").matcher(page);
    assertThat(example.find()).isTrue();
    assertThat(sql(example.group(1)).stream().map(row -> row.mkString("  ")).collect(joining("\n")))
        .isEqualTo(example.group(2).strip());
  }

  @Test
  void kryoCarriesTheStoredBytesOrFailsAtTheFirstWrite() {
    Timeline timeline =
        Timeline.of(RainflowContext.builder().exponents(4)).add(5, block(0)).add(99, 1);
    ClassTag<Object> any = ClassTag.apply(Object.class);
    SparkConf registered =
        new SparkConf().set("spark.kryo.registrator", RainflowKryoRegistrator.class.getName());
    SerializerInstance kryo = new KryoSerializer(registered).newInstance();
    Timeline back = (Timeline) kryo.deserialize(kryo.serialize(timeline, any), any);
    assertThat(back.toBytes()).isEqualTo(timeline.toBytes());
    RainflowCount count = timeline.count();
    assertThat(kryo.deserialize(kryo.serialize(count, any), any)).isEqualTo(count);

    SerializerInstance plain = new KryoSerializer(new SparkConf()).newInstance();
    for (Object value : List.of(timeline, count)) {
      assertThatThrownBy(() -> plain.serialize(value, any)).hasStackTraceContaining("toBytes");
    }
  }
}

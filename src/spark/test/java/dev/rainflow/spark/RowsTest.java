package dev.rainflow.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Counting;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RowsTest {
  @TempDir Path folder;

  private static List<Row> loads(SparkCounter.Builder counter, Dataset<Row> rows) {
    Signals signals = Signals.rows(rows, "kN", Duration.ofMinutes(3));
    return counter.build().loads(signals).sort("key", "m").collectAsList();
  }

  private static Dataset<Row> table(String values) {
    return Sessions.local().sql("select * from values " + values + " as t(key, time, value)");
  }

  @ParameterizedTest
  @EnumSource(MissingPolicy.class)
  void shuffledRowsGiveTheLoadsOfTheWholeRecord(MissingPolicy policy) throws IOException {
    Fleet fleet = new Fleet(folder, 3, policy != MissingPolicy.FAIL);
    SerializableSupplier<Counting> rules = Fleet.rules(policy);
    fleet.assertLoads(
        loads(SparkCounter.builder().counting(rules), fleet.rows(Sessions.local())), rules.get());
  }

  @Test
  void thePartitioningChangesNoDigit() throws IOException {
    Dataset<Row> rows = new Fleet(folder, 1, false).rows(Sessions.local());
    assertThat(loads(SparkCounter.builder(), rows.repartition(17, col("value"))))
        .hasSize(2)
        .isEqualTo(loads(SparkCounter.builder(), rows.coalesce(1)));
  }

  @Test
  void aSlowSignalKeepsItsStepAndItsOutage() {
    // One sample in ten minutes, and so at most one in a piece's span; a day lacks after the 50th.
    Dataset<Row> rows =
        Sessions.local()
            .range(100)
            .selectExpr("7 as key", "600 * id + if(id < 50, 0, 86400) as time", "id % 2 as value");
    Row row = loads(SparkCounter.builder().exponents(1), rows).getFirst();
    assertThat(row.<String>getAs("key")).isEqualTo("7");
    assertThat(row.<String>getAs("unit")).isEqualTo("kN");
    Fleet.assertClose(row, "duration", 98 * 600);
    Fleet.assertClose(row, "del", 49.5 / (98 * 600));
  }

  @Test
  void timesWithoutAZoneDoNotFollowTheSessionsDaylightSaving() {
    Dataset<Row> rows =
        table(
            "('a', timestamp_ntz'2024-03-31 01:30:00', 0), ('a', timestamp_ntz'2024-03-31 02:30:00', 1), ('a', timestamp_ntz'2024-03-31 03:30:00', 0)");
    Fleet.assertClose(loads(SparkCounter.builder(), rows).getFirst(), "duration", 7200);
  }

  @Test
  void rowsWithoutAnOrderOrAValueHaveNoLoad() {
    Dataset<Row> rows =
        table(
            "('a', 0, 1), ('a', 1, 2), ('a', 1, 3), ('b', 0, 1), ('b', 1, null), ('b', 2, 3), ('c', 0, 1), ('c', 1, 4), ('c', 1, 4)");
    List<Row> loads = loads(SparkCounter.builder().exponents(1).neq(1).keepGoing(true), rows);
    assertThat(loads).hasSize(3);
    assertThat(loads.get(0).<String>getAs("error")).contains("two rows at 1.0 s");
    assertThat(loads.get(1).<String>getAs("error")).contains("1.0 s", "null", "missing(SKIP)");
    Fleet.assertClose(loads.get(2), "del", 1.5);
    assertThatException()
        .isThrownBy(() -> loads(SparkCounter.builder(), table("('a', 0, 1), ('a', null, 2)")))
        .withMessageContaining("filter such rows out");
  }

  @Test
  void columnsOfTheWrongKindAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signals.rows(table("('a', '12:00', 1)")))
        .withMessageContaining("'time' is of type string");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signals.rows(table("('a', 0, '1,5')")))
        .withMessageContaining("'value' is of type string");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signals.rows(table("('a', 0, 1)").drop("key")))
        .withMessageContaining("no column 'key'");
  }
}

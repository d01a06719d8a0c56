package dev.rainflow.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Counting;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Query;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.TaskInfo;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two executor processes on loopback. It is slow, so it runs only in the profile "executors". */
@Tag("executors")
@Timeout(300)
class ExecutorsTest {
  private static final SerializableSupplier<Counting> RULES = Fleet.rules(MissingPolicy.SPLIT);
  private static final SparkCounter COUNTER = SparkCounter.builder().counting(RULES).build();
  private static final List<TaskInfo> tasks = new CopyOnWriteArrayList<>();
  private static final AtomicLong resultBytes = new AtomicLong();
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster() throws IOException {
    // The workers look for a distribution. An empty one does, since the class path has all jars.
    Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    spark =
        Sessions.on(
            "local-cluster[2,1,1024]",
            Map.of(
                "spark.executor.extraClassPath", System.getProperty("java.class.path"),
                "spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "spark.scheduler.minRegisteredResourcesRatio", "1",
                "spark.cores.max", "2"));
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                tasks.add(end.taskInfo());
                resultBytes.addAndGet(
                    end.taskMetrics() == null ? 0 : end.taskMetrics().resultSize());
              }
            });
  }

  @AfterAll
  static void stopCluster() {
    spark.stop();
  }

  @BeforeEach
  void forgetTasks() {
    tasks.clear();
    resultBytes.set(0);
  }

  private static void assertAnExecutorsTaskFailed() throws TimeoutException {
    spark.sparkContext().listenerBus().waitUntilEmpty();
    assertThat(tasks).anyMatch(TaskInfo::failed);
    assertThat(tasks).extracting(TaskInfo::executorId).doesNotContain("driver");
  }

  @Test
  void aFileThatFailsToArriveIsFetchedAgain() throws Exception {
    Fleet fleet = new Fleet(folder, 3, true);
    try (Stream<Path> files = Files.list(fleet.parts().resolve("T1"))) {
      Files.createFile(RemoteFiles.trapOf(files.sorted().toList().getLast()));
    }
    Signals signals = Signals.recordings(spark, Fleet.KEY, "remote:" + fleet.parts());
    fleet.assertLoads(COUNTER.loads(signals).collectAsList(), RULES.get());
    assertAnExecutorsTaskFailed();
    assertThat(tasks).anyMatch(task -> task.attemptNumber() > 0 && task.successful());
    assertThat(tasks.stream().map(TaskInfo::executorId).distinct()).hasSize(2);
  }

  @Test
  void onlyCountsTravelToTheDriversArchive() throws Exception {
    int samples = 2_000_000;
    Dataset<Row> rows =
        spark
            .range(samples)
            .selectExpr("'x' as key", "timestamp_millis(id) as time", "rand(1) as value");
    try (Archive archive = Archive.openOrCreate(folder.resolve("a.db"))) {
      new SparkIngest(archive, new Heard()).add(Signals.rows(rows, "", Duration.ofMinutes(10)));
      assertThat(archive.total(Query.of("x")).samples()).isEqualTo(samples);
    }
    spark.sparkContext().listenerBus().waitUntilEmpty();
    assertThat(resultBytes.get()).isPositive().isLessThan(samples / 4);
  }

  @Test
  void anExecutorThatDiesWhileCountingRowsLosesNothing() throws Exception {
    Fleet fleet = new Fleet(folder, 3, true);
    String trap = Files.createFile(folder.resolve("trap")).toString();
    long driver = ProcessHandle.current().pid();
    SerializableConsumer<Analysis.Builder> dying =
        _ -> {
          if (ProcessHandle.current().pid() != driver && new File(trap).delete()) {
            Runtime.getRuntime().halt(1);
          }
        };
    SparkCounter counter = SparkCounter.builder().counting(RULES).reading(dying).build();
    Signals signals = Signals.rows(fleet.rows(spark).repartition(5), "", Duration.ofMinutes(3));
    fleet.assertLoads(counter.loads(signals).collectAsList(), RULES.get());
    assertThat(Path.of(trap)).doesNotExist();
    assertAnExecutorsTaskFailed();
  }
}

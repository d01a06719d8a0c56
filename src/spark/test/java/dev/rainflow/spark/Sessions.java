package dev.rainflow.spark;

import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** The one session that a JVM can have, on loopback alone. */
final class Sessions {
  private static SparkSession session;

  private Sessions() {}

  static SparkSession local() {
    return on("local[2]", Map.of());
  }

  static synchronized SparkSession on(String master, Map<String, Object> settings) {
    if (session != null
        && (session.sparkContext().isStopped()
            || !session.sparkContext().master().equals(master))) {
      session.stop();
      session = null;
    }
    if (session == null) {
      session =
          SparkSession.builder()
              .master(master)
              .config("spark.ui.enabled", false)
              .config("spark.driver.host", "127.0.0.1")
              .config("spark.driver.bindAddress", "127.0.0.1")
              .config("spark.sql.shuffle.partitions", 3)
              .config("spark.sql.warehouse.dir", "target/warehouse")
              // Neither a user's serializer nor their zone may matter.
              .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
              .config("spark.sql.session.timeZone", "Europe/Berlin")
              .config("spark.hadoop.fs.remote.impl", RemoteFiles.class.getName())
              .config("spark.sql.extensions", RainflowExtensions.class.getName())
              .config(settings)
              .getOrCreate();
    }
    return session;
  }
}

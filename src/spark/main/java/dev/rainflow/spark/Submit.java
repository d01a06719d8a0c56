package dev.rainflow.spark;

import org.apache.spark.sql.SparkSession;
import scala.Option;

/** What spark-submit runs. */
public final class Submit {
  private Submit() {}

  /**
   * Runs the job that the arguments describe; {@code --help} lists them. The exit status is 0, 1
   * for bad data or a failure, or 2 for wrong usage. It stops the session and may end the JVM, so
   * programs use {@link SparkCounter} and {@link SparkIngest}.
   */
  public static void main(String[] args) {
    int status = JobCommand.parser(() -> SparkSession.builder().getOrCreate()).execute(args);
    Option<SparkSession> session = SparkSession.getDefaultSession();
    if (session.isDefined()) {
      session.get().stop();
    }
    if (status != 0) {
      System.exit(status);
    }
  }
}

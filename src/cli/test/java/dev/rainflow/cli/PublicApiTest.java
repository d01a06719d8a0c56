package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is exported has Javadoc, and can be used without what is not. */
class PublicApiTest {
  @Test
  void everyExportedMemberIsDocumentedAndNamesOnlyExportedTypes() throws IOException {
    Path modules = Path.of(System.getProperty("rainflow.root"), "src");
    ApiFaults faults =
        ApiFaults.in(
            Stream.of("core", "io", "archive", "spark")
                .map(name -> modules.resolve(name).resolve("main/java"))
                .toList());
    assertThat(faults.types)
        .contains(
            "dev.rainflow.fatigue.SnCurve",
            "dev.rainflow.analysis.Analysis.Builder",
            "dev.rainflow.archive.Archive",
            "dev.rainflow.spark.SparkCounter");
    assertThat(faults.undocumented).as("without Javadoc").isEmpty();
    assertThat(faults.leaks).as("signatures with a type that is not exported").isEmpty();
  }

  @Test
  void eachKindOfFaultIsFound(@TempDir Path root) throws IOException {
    Files.writeString(root.resolve("module-info.java"), "module m { exports p; exports q to n; }");
    Files.writeString(
        Files.createDirectory(root.resolve("p")).resolve("A.java"),
        """
        package p;
        /** Has a default constructor. */
        public class A implements AutoCloseable {
          protected int field;
          public enum E { /** Fine. */ YES, NO }
          /** Half done.
           * @param x fine */
          public record R(int x, int y) {}
          @Override public void close() {}
          @Override public String toString() { return ""; }
          /** Leaks. */
          public java.util.List<? extends Hidden[]> hidden() { return null; }
          /** Leaks too. */
          public <T extends dev.rainflow.internal.cycles.CycleSummary> void internal(T tally) {}
          static class Hidden { public int unseen; }
        }
        """);
    ApiFaults faults = ApiFaults.in(List.of(root));
    assertThat(faults.undocumented)
        .containsExactlyInAnyOrder(
            "package p",
            "p.A#A()",
            "p.A#field",
            "p.A.E",
            "p.A.E#NO",
            "p.A.R @param y",
            "p.A#close()");
    assertThat(faults.leaks)
        .containsExactlyInAnyOrder(
            "p.A#hidden() names p.A.Hidden",
            "p.A#<T>internal(T) names dev.rainflow.internal.cycles.CycleSummary");
  }
}

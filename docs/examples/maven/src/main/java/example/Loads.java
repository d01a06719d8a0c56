package example;

import dev.rainflow.Rainflow;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.EquivalentLoads;
import java.io.IOException;
import java.nio.file.Path;

/** Prints the load of ASTM E1049's example, and then that of a file's channel: m = 4, Neq = 1. */
public final class Loads {
  private Loads() {}

  public static void main(String[] args) throws IOException {
    double[] signal = {-2, 1, -3, 5, -1, 3, -4, 4, -2};
    System.out.println(Rainflow.damageEquivalentLoad(signal, 4, 1));

    Analysis analysis = Analysis.builder().input(Path.of(args[0])).channel(args[1]).build();
    var results = analysis.run(EquivalentLoads.builder().exponents(4).neq(1).build());
    for (var outcome : results.outcomes()) {
      System.out.println(outcome.result().loads().getFirst().value());
    }
  }
}

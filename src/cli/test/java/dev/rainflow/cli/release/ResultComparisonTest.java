package dev.rainflow.cli.release;

import static dev.rainflow.cli.release.ResultComparison.difference;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The comparison with the release must be able to fail. */
class ResultComparisonTest {
  private static final String BEFORE = "channel,del\na,1\n";

  @Test
  void roundingAndFurtherColumnsPass() {
    assertThat(difference(BEFORE, "channel,del,more\na,1.0000000000005,x\n")).isEmpty();
  }

  @Test
  void anyOtherChangeIsFound() {
    assertThat(difference(BEFORE, "channel,del\na,1.000000000002\n"))
        .hasValue("line 2, del: '1' became '1.000000000002'");
    for (String now :
        new String[] {
          "channel,del\nb,1\n",
          "channel,del\na,\n",
          "channel,del\na,Infinity\n",
          "channel,del\na,NaN\n",
          "channel\na\n",
          "channel,del\n"
        }) {
      assertThat(difference(BEFORE, now)).as(now).isPresent();
    }
  }
}

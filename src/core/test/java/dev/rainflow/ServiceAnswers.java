package dev.rainflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.ServiceProcess.Reply;
import dev.rainflow.testing.PlainCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks what the example service answers. */
final class ServiceAnswers {
  static final String WINDOW = "lastTenMinutes";
  static final String TOTAL = "sinceStart";

  private ServiceAnswers() {}

  static double[] noise(long seed, int samples) {
    return new SplittableRandom(seed).doubles(samples, -100, 100).toArray();
  }

  /** Returns the first number of that name after the given text. */
  static double number(String json, String after, String name) {
    Matcher match = Pattern.compile('"' + name + "\": ([-+.\\dE]+)[,}]").matcher(json);
    assertThat(json).contains(after);
    assertThat(match.find(json.indexOf(after))).as("%s in %s", name, json).isTrue();
    return Double.parseDouble(match.group(1));
  }

  static void assertCounted(Reply reply, long next) {
    assertThat(reply).isEqualTo(new Reply(200, "{\"next\": " + next + ", \"retry\": false}\n"));
  }

  static void assertRetry(Reply reply, long next) {
    assertThat(reply).isEqualTo(new Reply(200, "{\"next\": " + next + ", \"retry\": true}\n"));
  }

  static void assertRefused(Reply reply, int status, String cause) {
    assertThat(reply.body()).matches("\\{\"error\": \"[^\"\\\\\n]+\"}\n").contains(cause);
    assertThat(reply.status()).isEqualTo(status);
  }

  /** The period must be the plain count of these stretches, each on its own. */
  static void assertPeriod(Reply reply, String period, int rate, double[]... stretches) {
    List<PlainCounter.Row> cycles = new ArrayList<>();
    double samples = 0;
    for (double[] stretch : stretches) {
      cycles.addAll(PlainCounter.fourPoint(stretch).withHalfCycles());
      samples += stretch.length;
    }
    assertThat(number(reply.body(), period, "samples")).isEqualTo(samples);
    assertThat(number(reply.body(), period, "duration")).isEqualTo(samples / rate);
    String loads = reply.body().substring(reply.body().indexOf(period));
    for (double m : new double[] {4, 10}) {
      assertThat(number(loads, "\"m\": " + m, "neq")).isEqualTo(samples / rate);
      assertThat(number(loads, "\"m\": " + m, "del"))
          .isCloseTo(
              PlainCounter.damageEquivalentLoad(cycles, m, samples / rate),
              withinPercentage(1e-10));
    }
  }
}

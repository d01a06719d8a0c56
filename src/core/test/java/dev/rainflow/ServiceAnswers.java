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
    assertTaken(reply, next, 0, 0);
  }

  static void assertTaken(Reply reply, long next, int repeated, int late) {
    String json =
        "{\"next\": %s, \"repeated\": %s, \"late\": %s}\n".formatted(next, repeated, late);
    assertThat(reply).isEqualTo(new Reply(200, json));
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
    // DNV-RP-C203 (2016), curve D in air: log N = 12.164 - 3 log S, or 15.606 - 5 log S past 1e7.
    double damage = 0;
    for (PlainCounter.Row cycle : cycles) {
      double life = Math.pow(10, 12.164) / Math.pow(cycle.range(), 3);
      damage +=
          cycle.count() / (life <= 1e7 ? life : Math.pow(10, 15.606) / Math.pow(cycle.range(), 5));
    }
    assertThat(number(reply.body(), period, "damage")).isCloseTo(damage, withinPercentage(1e-4));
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

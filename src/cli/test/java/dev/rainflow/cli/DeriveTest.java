package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeriveTest extends Scratchpad {
  private static final String MODULUS = "--rosette-youngs-modulus=210GPa";
  private static final String POISSON = "--rosette-poisson=0.3";

  private Path moments() {
    return write("m.csv", "time,Mx,tower My", "0,0,0", "1,3,4", "2,0,0");
  }

  /** With one cycle, the DEL is the range. */
  private Run range(Object... args) {
    return csv(Stream.concat(Stream.of("del", "--neq=1", "-m=1"), Stream.of(args)).toArray());
  }

  @Test
  void derivedChannelsAreTakenAndFlagsActOnThem() {
    Run run =
        range(
                moments(),
                "--derive=M [kN-m] = hypot(mx, {tower My})",
                "--derive=sq = M^2",
                "--scale=-1")
            .succeeds();
    assertThat(run.column("channel")).containsExactly("M", "sq");
    assertThat(run.column("unit")).containsExactly("kN-m", "");
    assertThat(run.numbers("del")).containsExactly(5, 25);
    assertThat(range(moments(), "--derive=sq = Mx^2", "--scale=2").number("del")).isEqualTo(18);
  }

  @Test
  void aRowThatNamesAnInputActsFirstAndNoRowActsTwice() {
    Path table = write("s.csv", "channel,scale,alias", "*,2,", "side,10,tower My");
    Run run = range(moments(), "--derive=M = Mx + side", "--settings", table).succeeds();
    assertThat(run.number("del")).isEqualTo(86);
    assertThat(run.err()).doesNotContain("fits none");
    write("s.csv", "channel,scale", "M*,2");
    range(moments(), "--derive=M = Mx", "--settings", table).fails(2, "line 2", "could act twice");
    assertThat(range(moments(), "--derive=y = Mx", "--settings", table).number("del")).isEqualTo(6);
    write("s.csv", "channel,upsample", "Mx,2");
    range(moments(), "--derive=y = Mx", "--settings", table).fails(1, "cannot act on the input Mx");
  }

  @Test
  void mistakesHaveTheirPlaceAndTheNearestNames() {
    range(moments(), "--derive=M = hypt(Mx, 1)")
        .fails(2, "--derive, at character 5", "nearest: 'hypot'");
    range(moments(), "--derive=M = 2 * Mz").fails(1, "at character 9", "'Mz'; the nearest: 'Mx'");
    range(moments(), "--derive=Mx + 1").fails(2, "NAME [UNIT] = FORMULA");
    range(moments(), "--derive=Mx = 2 * Mx").fails(1, "named 'Mx' already");
    range(moments(), "--derive=y = 2 * pi").fails(1, "takes no channel");
    range(moments(), "--rosette=R=a,b", MODULUS, POISSON).fails(2, "three channels");
    range(moments(), "--rosette=R=a,b,c", MODULUS).fails(2, "--rosette-poisson");
    range(moments(), POISSON).fails(2, "need --rosette");
  }

  @Test
  void aRosetteGivesTheWorkedValues() {
    Path file =
        write("r.csv", "time,a,b,c", "s,um/m,um/m,mm/m", "0,0,0,0", "1,200,-450,-0.6", "2,0,0,0");
    Run run = range(file, "--rosette=R=a,b,c", MODULUS, POISSON).succeeds();
    assertThat(run.column("channel"))
        .containsExactly(
            "R.abs-max-principal",
            "R.max-principal",
            "R.min-principal",
            "R.signed-von-mises",
            "R.sx",
            "R.sy",
            "R.txy",
            "R.angle");
    assertThat(run.numbers("del"))
        .containsExactly(
            new double[] {
              136.197539913,
              16.1975399128,
              136.197539913,
              144.976533502,
              4.61538461538,
              124.615384615,
              40.3846153846,
              16.002691604
            },
            within(1e-8));
    Run mixed =
        range(
            file,
            "--derive=g [um/m] = a",
            "--derive=y = 2 * R.txy",
            "--rosette=R=g,b,c",
            "--rosette-angle=60",
            MODULUS,
            POISSON,
            "-c=y");
    assertThat(mixed.number("del")).isCloseTo(2 * 13.9896411381, within(1e-8));
  }

  /** The example's gauges drift by 45 um/m for each kelvin. */
  @Test
  void filteredGaugesGiveTheDamageOfCompensatedOnes() {
    Path examples = Shared.projectRoot().resolve("docs/examples");
    List<Object> common =
        List.of(
            "damage",
            examples.resolve("rosette.csv"),
            MODULUS,
            POISSON,
            "-c=R.abs-max-principal",
            "--curve=dnv-2016:air:D");
    Stream<Object> compensated =
        Stream.concat(
            Stream.of("--rosette=R=e1,e2,e3"),
            Stream.of(1, 2, 3)
                .map(n -> "--derive=e" + n + " [um/m] = SG" + n + " - 45 * (temperature - 14)"));
    Stream<Object> filtered =
        Stream.of(
            "--rosette=R=SG1,SG2,SG3", "--settings", examples.resolve("rosette-settings.csv"));
    double expected = csv(Stream.concat(common.stream(), compensated).toArray()).number("damage");
    assertThat(csv(Stream.concat(common.stream(), filtered).toArray()).number("damage"))
        .isCloseTo(expected, withinPercentage(5));
  }

  @Test
  void timeColumnsOfOneTableAreInterpolatedToTheFastest() {
    Path file =
        write("two.csv", "time,T,time,e", "0,0,0,0", "4,40,1,1", ",,2,0", ",,3,100", ",,4,0");
    Run run = range(file, "--derive=y = T + e").succeeds();
    assertThat(run.number("del")).isEqualTo((130 + 90) / 2.0);
    assertThat(run.err()).contains("T has another time axis");
  }

  @Test
  void aFormulaSeesTheValuesOfPackedSamples() throws IOException {
    try (Stream<Path> files = Files.list(Shared.recording("openfast"))) {
      Path file =
          files
              .filter(each -> each.toString().endsWith(".outb"))
              .sorted()
              .findFirst()
              .orElseThrow();
      Map<String, String> stored =
          range(file).succeeds().rows().stream()
              .max(Comparator.comparingDouble(row -> Double.parseDouble(row.get("del"))))
              .orElseThrow();
      Run derived = range(file, "--derive=y = {" + stored.get("channel") + "}");
      assertThat(derived.number("del"))
          .isPositive()
          .isCloseTo(Double.parseDouble(stored.get("del")), withinPercentage(1e-10));
    }
  }

  @Test
  void microstrainWithoutAUnitIsNotTakenForStrain() {
    Path file = write("r.csv", "time,a,b,c", "0,0,0,0", "1,200,-450,-600", "2,0,0,0");
    range(file, "--rosette=R=a,b,c", MODULUS, POISSON).fails(1, "more than 20 %", "--settings");
    Path table = write("s.csv", "channel,unit", "?,um/m");
    assertThat(
            range(file, "--rosette=R=a,b,c", MODULUS, POISSON, "-c=R.sy", "--settings", table)
                .number("del"))
        .isCloseTo(124.615384615, within(1e-8));
  }

  @Test
  void piecesOnThreadsGiveTheResultOfTheComputedFile() throws IOException {
    int rows = 3 << 20;
    ByteBuffer inputs = ByteBuffer.allocate(rows * 6).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer sums = ByteBuffer.allocate(rows * 2).order(ByteOrder.LITTLE_ENDIAN);
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 0; row < rows; row++) {
      int a = random.nextInt(100);
      int b = random.nextInt(100);
      int c = random.nextInt(100);
      inputs.putShort((short) a).putShort((short) b).putShort((short) c);
      sums.putShort((short) (a * b - c));
    }
    Path file = Files.write(folder.resolve("three.i16"), inputs.array());
    double expected = range(Files.write(folder.resolve("one.i16"), sums.array())).number("del");
    for (String formula : List.of("{1} * {2} - {3}", "t < 0 ? 0 : {1} * {2} - {3}")) {
      Run run = range(file, "--interleave=3", "--rate=1", "--threads=2", "--derive=y = " + formula);
      assertThat(run.number("del")).isCloseTo(expected, withinPercentage(1e-10));
    }
  }

  @Test
  void aPipeIsReadAheadForACleanedInput() {
    Path table = write("s.csv", "channel,detrend", "a,yes");
    Run run =
        Run.piping(
            "time,a\n0,1\n1,1\n2,3\n3,7\n",
            "del",
            "-",
            "--format=csv",
            "--neq=1",
            "-m=1",
            "--derive=y = 3 * a",
            "--settings",
            table);
    assertThat(run.number("del")).isCloseTo(6, within(1e-12));
  }

  @Test
  void lifetimeTakesAFormula() {
    write("sum.csv", "time,M", "0,0", "1,5", "2,0");
    moments();
    Run derived =
        csv(
            "lifetime",
            write("a.csv", "file,hours", "m.csv,100"),
            "-m=4",
            "--derive=M = hypot(Mx, {tower My})");
    Run stored = csv("lifetime", write("b.csv", "file,hours", "sum.csv,100"), "-m=4");
    assertThat(derived.succeeds().column("del")).isNotEmpty().isEqualTo(stored.column("del"));
  }

  @Test
  void theArchiveRefusesWhatWouldRestartInEachFile() {
    Path file = write("d.csv", "time,a", "2024-03-01T00:00:00Z,0", "2024-03-01T00:00:01Z,3");
    Path store = folder.resolve("store.db");
    Run.of("archive", "add", store, file, "--derive=y = a * t")
        .fails(1, "the time in --derive needs the whole record");
    assertThat(
            csv("archive", "add", store, file, "--derive=y = 2 * a").succeeds().column("channel"))
        .containsExactly("y");
  }

  @Test
  void aBladedRunIsOneRecording() {
    Path first = Shared.recording("bladed/Bladed_out_binary.%04");
    Path second = Shared.recording("bladed/Bladed_out_binary.%41");
    List<String> apart = csv("del", first, second, "-m=4").succeeds().column("del");
    for (Run run :
        List.of(
            csv("del", second, "--merge", "-m=4"), csv("del", first, second, "--merge", "-m=4"))) {
      assertThat(run.succeeds().column("del")).isEqualTo(apart);
      assertThat(Set.copyOf(run.column("file"))).hasSize(1);
    }
  }

  @Test
  void aFormulaAndARoseTakeChannelsFromSeveralFiles() {
    Path force = Shared.recording("dac/kerb_lhfz.dac");
    Path moment = Shared.recording("dac/kerb_lhrx.dac");
    Run apart = range(force, moment).succeeds();
    List<String> names = apart.column("channel");
    String formula = "--derive=y = 0 * {%s} + 2 * {%s}".formatted(names.get(0), names.get(1));
    assertThat(range(force, moment, "--merge", formula).number("del"))
        .isCloseTo(2 * apart.numbers("del")[1], withinPercentage(1e-10));
    Path x = write("x.csv", "time,Mx", "0,0", "1,3", "2,0");
    Path y = write("y.csv", "time,tower My", "0,0", "1,4", "2,0");
    assertThat(csv("rose", x, y, "--merge", "-c=Mx", "-c=tower My").succeeds().column("del"))
        .isEqualTo(csv("rose", moments(), "-c=Mx", "-c=tower My").succeeds().column("del"));
  }
}

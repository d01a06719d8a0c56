package dev.rainflow.io.internal.tdms;

import static dev.rainflow.io.internal.tdms.TdmsFile.F64;
import static dev.rainflow.io.internal.tdms.TdmsFile.METADATA;
import static dev.rainflow.io.internal.tdms.TdmsFile.NEW_LIST;
import static dev.rainflow.io.internal.tdms.TdmsFile.scale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TdmsScaleTest {
  private static final Object[] DOUBLE_AND_ADD_ONE =
      scale(0, "Linear", "Slope", 2.0, "Y_Intercept", 1.0, "Input_Source", -1);

  @TempDir Path folder;

  static Object[] polynomial(int id, int source) {
    return scale(
        id,
        "Polynomial",
        "Coefficients_Size",
        3,
        "Coefficients[0]",
        1.0,
        "Coefficients[1]",
        -2.0,
        "Coefficients[2]",
        0.5,
        "Input_Source",
        source);
  }

  static Object[] fallingTable() {
    return scale(
        0,
        "Table",
        "Pre_Scaled_Values[0]",
        4.0,
        "Pre_Scaled_Values[1]",
        0.0,
        "Scaled_Values[0]",
        10.0,
        "Scaled_Values[1]",
        30.0);
  }

  static Object[] bridge(int configuration) {
    return scale(
        0,
        "Strain",
        "Configuration",
        configuration,
        "Poisson_Ratio",
        0.3,
        "Gage_Resistance",
        350.0,
        "Lead_Wire_Resistance",
        3.5,
        "Initial_Bridge_Voltage",
        0.002,
        "Gage_Factor",
        2.1,
        "Bridge_Shunt_Calibration_Gain_Adjustment",
        1.05,
        "Voltage_Excitation",
        2.5);
  }

  @Test
  void scalesFeedEachOther() throws IOException {
    assertThat(scaled(channel(0, 1, -2), DOUBLE_AND_ADD_ONE, polynomial(1, 0)))
        .containsExactly(-0.5, -0.5, 11.5);
  }

  @Test
  void aTableIsHeldAtItsEnds() throws IOException {
    assertThat(scaled(channel(-1, 1, 4, 9), fallingTable())).containsExactly(30, 25, 10, 10);
    try (Recording recording =
        channel(1).segment(METADATA).withoutData("/", fallingTable()).open(folder)) {
      assertThat(recording.notes()).singleElement().asString().contains("by a table", "reverse");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/'g'"})
  void aChannelInheritsItsScale(String owner) throws IOException {
    assertThat(scaled(channel(3).segment(METADATA).withoutData(owner, DOUBLE_AND_ADD_ONE)))
        .containsExactly(7);
  }

  @Test
  void scaledDataAreNotScaledAgain() throws IOException {
    Object[] status = {"NI_Scaling_Status", "scaled"};
    assertThat(scaled(channel(3), DOUBLE_AND_ADD_ONE, status)).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource({"Add, 11, 17", "Subtract, 9, 23"})
  void twoScalersCombine(String type, double first, double second) throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.daqmx("a", 2, new int[] {0, 0, 0, 1, 0, 1}, new int[] {2, 2}).shorts(1, -3, 10, 20);
    Object[] sum = scale(2, type, "Left_Operand_Input_Source", 0, "Right_Operand_Input_Source", 1);
    assertThat(scaled(file, sum)).containsExactly(first, second);
  }

  /** Each arm's resistance changes by so many times the strain and the gauge factor. */
  @ParameterizedTest
  @CsvSource({
    "10183, -1, 1, -1, 1, 1",
    "10184, -0.3, 0.3, -1, 1, 1",
    "10185, -0.3, 1, -0.3, 1, 1",
    "10188, 0, 0, -0.3, 1, 1.01",
    "10189, 0, 0, -1, 1, 1.01",
    "10271, 0, 0, 0, 1, 1.01",
    "10272, 0, 0, 0, 1, 1.01"
  })
  void aBridgeGivesBackTheStrainThatUnbalancedIt(
      int configuration, double k1, double k2, double k3, double k4, double leads)
      throws IOException {
    double strain = 0.004;
    double[] r = DoubleStream.of(k1, k2, k3, k4).map(k -> 1 + k * strain * 2.1).toArray();
    double volts = 2.5 * (r[2] / (r[2] + r[3]) - r[1] / (r[0] + r[1])) + 0.002;
    assertThat(scaled(channel(volts), bridge(configuration)))
        .containsExactly(new double[] {strain * leads * 1.05}, within(1e-14));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("'Thermocouple' is not supported", scale(0, "Thermocouple")),
        Arguments.of("'RTD' is not supported", scale(0, "RTD")),
        Arguments.of("Y_Intercept is missing", scale(0, "Linear", "Slope", 2.0)),
        Arguments.of("form a loop", polynomial(0, 0)),
        Arguments.of("scale 3 is used, but not defined", polynomial(4, 3)),
        Arguments.of("scale 0 is used, but not defined", new Object[] {"NI_Number_Of_Scales", 1}),
        Arguments.of("bridge 7 is not supported", bridge(7)));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aScaleThatCannotBeAppliedRefusesOnlyItsChannel(String reason, Object[] properties)
      throws IOException {
    TdmsFile file = channel(1).segment(NEW_LIST).withoutData("a", properties);
    try (Recording recording = file.channel("b", F64, 1).doubles(8).open(folder)) {
      assertThat(recording.channels().getFirst().role()).isEqualTo(Channel.Role.OTHER);
      assertThat(recording.notes()).singleElement().asString().contains("'a'", reason);
      assertThat(Loaded.channel(recording, "b").values).containsExactly(8);
    }
  }

  @Test
  void converterCountsDoNotPassForVolts() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.daqmx("a", 1, new int[] {0, 0, 0}, new int[] {2}, "unit_string", "Volts").shorts(900);
    try (Recording recording = file.open(folder)) {
      assertThat(recording.channels().getFirst().role()).isEqualTo(Channel.Role.OTHER);
      assertThat(recording.notes()).singleElement().asString().contains("no scale");
    }
  }

  private static TdmsFile channel(double... values) {
    return new TdmsFile().segment(NEW_LIST).channel("a", F64, values.length).doubles(values);
  }

  private double[] scaled(TdmsFile file, Object[]... scales) throws IOException {
    for (Object[] properties : scales) {
      file.segment(METADATA).withoutData("a", properties);
    }
    try (Recording recording = file.open(folder)) {
      return Loaded.channel(recording, "a").values;
    }
  }

  @Test
  void propertiesAreFoundInAnyLetterCase() throws IOException {
    TdmsFile file =
        new TdmsFile()
            .segment(0x0e)
            .channel(
                "a",
                10,
                2,
                "ni_scale[0]_scale_type",
                "LINEAR",
                "NI_SCALE[0]_LINEAR_SLOPE",
                2.0,
                "ni_scale[0]_linear_y_intercept",
                1.0,
                "WF_Increment",
                500.0,
                "WF_XUnit_String",
                "MS",
                "Unit",
                "kN")
            .doubles(1, 2);
    try (Recording recording = file.open(folder)) {
      Loaded loaded = Loaded.channel(recording, "a");
      assertThat(loaded.values).containsExactly(3, 5);
      assertThat(loaded.times).containsExactly(0, 0.5);
      assertThat(loaded.channel.unit()).isEqualTo("kN");
    }
  }

  @Test
  void diademsNoValueIsMissing() throws IOException {
    TdmsFile file =
        new TdmsFile().segment(0x0e).channel("a", 10, 3, "novaluekey", "Yes").doubles(1, 9.9e34, 2);
    try (Recording recording = file.open(folder)) {
      assertThat(Loaded.channel(recording, "a").values).containsExactly(1, Double.NaN, 2);
    }
  }
}

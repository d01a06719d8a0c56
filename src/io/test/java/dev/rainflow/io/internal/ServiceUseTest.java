package dev.rainflow.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import dev.rainflow.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a process that reads many files needs of every format. */
class ServiceUseTest {
  @TempDir Path folder;

  @EnabledOnOs(OS.LINUX)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bladed/Bladed_out_binary.%04",
        "catman/2byteJob1_2022_04_12_13_32_10.bin",
        "dac/kerb_lhfz.dac",
        "gtsdf/wind3.hdf5",
        "hawc2/HAWC2_out_ascii.sel",
        "hawc2/HAWC2_out_bin.sel",
        "lvm/short.lvm",
        "mat/bridge_v5.mat",
        "mat/matlab_v73_cells.mat",
        "mdf4/bridge_two_rates.mf4",
        "numpy/bridge.npz",
        "openfast/AOC_WSt.out",
        "openfast/AOC_WSt.outb",
        "parquet/bridge_snappy.parquet",
        "rpc3/bridge_groups.rsp",
        "tdms/bridge_segments.tdms",
        "text/bridge_semicolon.csv",
        "toa5/bridge_100hz.dat",
        "xlsx/Temp_LP9_1_181211.XLSX"
      })
  void noFileStaysOpenAfterSuccessOrFailure(String name) throws IOException {
    Path original = Shared.file("recordings").resolve(name);
    String partner = name.replace(".sel", ".dat").replace(".%", ".$");
    Files.copy(
        Shared.file("recordings").resolve(partner),
        folder.resolve(partner.substring(partner.indexOf('/') + 1)));
    Path file = folder.resolve(original.getFileName().toString());
    int refused = 0;
    for (byte[] bytes : soundAndDamaged(Files.readAllBytes(original))) {
      Files.write(file, bytes);
      try (Recording recording = Recording.open(file)) {
        readAll(recording);
      } catch (RecordingException e) {
        refused++;
      }
      assertThat(openFiles()).isEmpty();
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gtsdf/wind3.hdf5",
        "mat/bridge_v5.mat",
        "mat/bridge_v73.mat",
        "parquet/bridge_snappy.parquet",
        "tdms/bridge_segments.tdms"
      })
  void anInterruptIsNotTakenForDamage(String name) throws IOException {
    Path file = Shared.file("recordings").resolve(name);
    ReadOptions options = ReadOptions.defaults();
    try (Recording recording = Recording.open(file, options)) {
      for (boolean opening : new boolean[] {true, false}) {
        Thread.currentThread().interrupt();
        Throwable thrown =
            catchThrowable(() -> {
              if (opening) {
                Recording.open(file, options).close();
              } else {
                readAll(recording);
              }
            });
        assertThat(Thread.interrupted()).isTrue();
        // What was unpacked at the start is read from memory, which no interrupt stops.
        if (opening || thrown != null) {
          assertThat(thrown)
              .isInstanceOfAny(ClosedByInterruptException.class, InterruptedIOException.class);
        }
      }
    }
  }

  private static void readAll(Recording recording) throws IOException {
    recording.read(
        recording.channels().stream().filter(c -> c.role() != Channel.Role.OTHER).toList(),
        _ -> true);
  }

  private static List<byte[]> soundAndDamaged(byte[] sound) throws IOException {
    List<byte[]> all = new ArrayList<>(List.of(sound));
    Random random = new Random(1);
    for (int length : new int[] {40, 300, sound.length / 2, sound.length - 9}) {
      all.add(Arrays.copyOf(sound, length));
      byte[] flipped = sound.clone();
      flipped[random.nextInt(length)] ^= 0x55;
      all.add(flipped);
    }
    if (sound[0] == 'P' && sound[1] == 'K') {
      for (String part :
          List.of(
              "[Content_Types]",
              "workbook.xml.rels",
              "xl/workbook.xml",
              "styles",
              "sheet1.xml",
              ".npy")) {
        all.add(withShortMember(sound, part));
      }
    }
    return all;
  }

  /** Such an archive has the right checksums, so the damage reaches whatever reads its members. */
  private static byte[] withShortMember(byte[] archive, String part) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(entry.getName().contains(part) ? in.readNBytes(100) : in.readAllBytes());
      }
    }
    return bytes.toByteArray();
  }

  private List<Path> openFiles() throws IOException {
    List<Path> open = new ArrayList<>();
    try (Stream<Path> handles = Files.list(Path.of("/proc/self/fd"))) {
      for (Path handle : handles.toList()) {
        try {
          open.add(Files.readSymbolicLink(handle));
        } catch (IOException closedMeanwhile) {
          // It belonged to another thread.
        }
      }
    }
    Path real = folder.toRealPath();
    return open.stream().filter(path -> path.startsWith(real)).toList();
  }
}

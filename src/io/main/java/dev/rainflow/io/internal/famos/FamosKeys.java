package dev.rainflow.io.internal.famos;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.FileCursor;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keys, each of the form {@code |XY,version,length,fields;}. */
final class FamosKeys {
  private static final int LONGEST_NUMBER = 40;

  /** Key CG, with its components. */
  record DataField(long type, List<FamosComponent> components) {}

  /** An entry of key Cb. It is a ring if its first sample is not at its start. */
  record SampleBuffer(
      long block, long offset, long length, long first, long filled, double x0, double addTime) {}

  /** Key CS. */
  record SampleBlock(long start, long length) {}

  final List<DataField> fields = new ArrayList<>();
  final Map<Long, SampleBuffer> buffers = new HashMap<>();

  /** The references that several buffers have, one for each event. */
  final Set<Long> repeatedBuffers = new HashSet<>();

  final Map<Long, SampleBlock> blocks = new HashMap<>();
  final Map<Long, String> groups = new HashMap<>();

  private final BinaryFile file;
  private final FileCursor cursor;
  private final SeriesList series;
  private FamosComponent shared = new FamosComponent(0);
  private FamosComponent current = shared;
  private long keyStart;
  private long entries;
  private boolean finished = true;

  FamosKeys(BinaryFile file, SeriesList series) {
    this.file = file;
    this.cursor = new FileCursor(file, 0, file.size());
    this.series = series;
  }

  void read(Remarks remarks) throws IOException {
    boolean whole = true;
    for (int c; whole && (c = cursor.next()) >= 0; ) {
      keyStart = cursor.position() - 1;
      if (c == '|') {
        whole = readKey();
      } else if (c > ' ') {
        throw file.error(keyStart, "a key should begin here; the file is corrupt");
      }
    }
    boolean lacksData =
        (blocks.isEmpty() && !fields.isEmpty())
            || buffers.values().stream()
                .anyMatch(b -> b.filled > 0 && !blocks.containsKey(b.block));
    if (!whole || lacksData) {
      remarks.truncated("at byte " + file.size(), "the samples before that");
    } else if (!finished) {
      remarks.truncated(
          "where its writer stopped without closing it", "the samples that it counts");
    }
  }

  /** Returns false if the file ends inside it. */
  private boolean readKey() throws IOException {
    String name = LibraryCalls.printable(word());
    long version = FortranNumbers.count(word());
    long length = FortranNumbers.count(word());
    long start = cursor.position();
    if (start >= file.size()) {
      return false;
    }
    if (name.length() != 2 || version < 0 || length < 0) {
      throw file.error(keyStart, "a key is malformed; the file is corrupt");
    }
    if (name.equals("CS")) {
      requireVersion(name, version, 1);
      long index = FortranNumbers.count(word());
      SampleBlock block = new SampleBlock(cursor.position(), start + length - cursor.position());
      if (block.length < 0 || blocks.put(index, block) != null) {
        throw file.error(keyStart, "the key CS is malformed; the file is corrupt");
      }
      series.requireAtMostLimit(blocks.size());
    }
    cursor.skip(start + length - cursor.position());
    int end = cursor.next();
    if (end >= 0 && end != ';') {
      throw file.error(
          keyStart, "the key " + name + " does not end where it says; the file is corrupt");
    }
    if (end >= 0 && (name.equals("NT") || isNeeded(name))) {
      String body =
          StandardCharsets.ISO_8859_1.decode(file.read(start, length, "a key")).toString();
      take(name, version, new KeyFields(file, keyStart, name, body));
    }
    return end >= 0;
  }

  /** Keys with N are optional. CT and CI are a text and a single value, and CV lists events. */
  private static boolean isNeeded(String name) {
    return !name.startsWith("N") && !Set.of("CS", "CT", "CI", "CV").contains(name);
  }

  private void take(String name, long version, KeyFields key) throws RecordingException {
    requireVersion(name, version, Set.of("CF", "CD", "NT").contains(name) ? 2 : 1);
    switch (name) {
      case "CF" -> {
        if (keyStart > 0) {
          throw file.error(keyStart, "a second file begins here; give the two files apart");
        }
        if (key.count() != 1) {
          throw unsupported("a byte order other than Intel's");
        }
      }
      case "CK" -> {
        key.skip(1);
        finished = key.count() == 1;
      }
      case "CB" -> groups.put(key.count(), key.text());
      case "CG" -> {
        key.skip(1);
        fields.add(new DataField(key.count(), new ArrayList<>()));
        shared = new FamosComponent(keyStart);
        current = shared;
      }
      case "CC" -> {
        if (fields.isEmpty()) {
          throw key.corrupt();
        }
        current = shared.inherit(keyStart);
        current.isAbscissa = key.count() == 2;
        current.isDigital = key.count() == 2;
        fields.getLast().components.add(current);
      }
      case "CD" -> current.axis = FamosComponent.XAxis.read(key, version);
      case "NT" -> current.trigger = trigger(key);
      case "CZ" -> {
        key.skip(4);
        key.text();
        current.hasSegments = key.count() > 0;
      }
      case "Cv" -> current.hasEvents = true;
      case "CP" -> current.packing = FamosComponent.Packing.read(key);
      case "CR" -> current.calibration = FamosComponent.Calibration.read(key);
      case "CN" -> current.labels.add(FamosComponent.Label.read(key));
      case "Cb" -> readBuffers(key);
      default -> throw unsupported("the key " + name);
    }
    // A channel takes about ten keys.
    series.requireAtMostLimit(++entries / 16);
  }

  private void readBuffers(KeyFields key) throws RecordingException {
    long count = key.count();
    long userBytes = key.count();
    for (long i = 0; i < count; i++) {
      long reference = key.count();
      long block = key.count();
      long offset = key.count();
      long length = key.count();
      long first = key.count();
      long filled = key.count();
      key.skip(1);
      SampleBuffer buffer =
          new SampleBuffer(block, offset, length, first, filled, key.number(), key.number());
      key.bytes(userBytes);
      if (buffers.put(reference, buffer) != null) {
        repeatedBuffers.add(reference);
      }
      series.requireAtMostLimit(buffers.size());
    }
  }

  /** Returns the wall-clock time as if in UTC, or null if it is no date. */
  private static @Nullable Instant trigger(KeyFields key) throws RecordingException {
    int[] parts = new int[5];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (int) Math.min(key.count(), 10_000);
    }
    double seconds = key.number();
    try {
      return seconds < 0 || seconds > 61
          ? null
          : LocalDateTime.of(parts[2], parts[1], parts[0], parts[3], parts[4])
              .toInstant(ZoneOffset.UTC)
              .plusNanos(Math.round(seconds * 1e9));
    } catch (DateTimeException noDate) {
      return null;
    }
  }

  private String word() throws IOException {
    StringBuilder word = new StringBuilder();
    for (int c; word.length() <= LONGEST_NUMBER && (c = cursor.next()) >= 0 && c != ','; ) {
      word.append((char) c);
    }
    return word.length() > LONGEST_NUMBER ? "" : word.toString();
  }

  private void requireVersion(String name, long version, int newest) throws RecordingException {
    if (version < 1 || version > newest) {
      throw unsupported("version " + version + " of the key " + name);
    }
  }

  private RecordingException unsupported(String what) {
    return file.error(keyStart, what + " is not supported; export the channels from FAMOS as CSV");
  }
}

package service;

import dev.rainflow.RainflowCount;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** A sensor as bytes: a heading, its fields, and a checksum of both. */
final class StateFormat {
  private StateFormat() {}

  static byte[] write(String name, Sensor sensor) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(heading(name));
    out.writeLong(sensor.total().endedSamples());
    for (double range : sensor.total().endedRanges()) {
      out.writeDouble(range);
    }
    writeCount(out, sensor.total().open());
    out.writeInt(sensor.ring().size());
    for (Map.Entry<Long, RainflowCount> slot : sensor.ring().entrySet()) {
      out.writeLong(slot.getKey());
      writeCount(out, slot.getValue());
    }
    out.writeInt(sensor.rate());
    out.writeLong(sensor.next());
    out.writeLong(sensor.lastFirst());
    out.writeLong(sensor.lastChecksum());
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  static Sensor read(String name, byte[] bytes) throws IOException {
    int length = bytes.length - Integer.BYTES;
    if (length <= 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
      throw new IOException("the file is corrupt or cut off");
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    String heading = in.readUTF();
    if (!heading.equals(heading(name))) {
      throw new IOException("the file holds (" + heading + "), not (" + heading(name) + ")");
    }
    long endedSamples = in.readLong();
    List<Double> endedRanges = new ArrayList<>();
    while (endedRanges.size() < Total.EXPONENTS.size()) {
      endedRanges.add(in.readDouble());
    }
    Total total = new Total(endedSamples, List.copyOf(endedRanges), readCount(in));
    SortedMap<Long, RainflowCount> ring = new TreeMap<>();
    for (int slots = in.readInt(); slots > 0; slots--) {
      ring.put(in.readLong(), readCount(in));
    }
    return new Sensor(in.readInt(), in.readLong(), in.readLong(), in.readLong(), total, ring);
  }

  /** Has all that gives the numbers their meaning, so that changing it cannot misread a file. */
  private static String heading(String name) {
    return "format 1, sensor %s, m %s, residue %s, %s slots of %s s"
        .formatted(name, Total.EXPONENTS, Total.RESIDUE, Sensor.SLOTS, Sensor.SLOT_SECONDS);
  }

  private static void writeCount(DataOutputStream out, RainflowCount count) throws IOException {
    byte[] bytes = count.toBytes();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static RainflowCount readCount(DataInputStream in) throws IOException {
    return RainflowCount.fromBytes(in.readNBytes(in.readInt()));
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}

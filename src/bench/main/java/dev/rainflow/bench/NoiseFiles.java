package dev.rainflow.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * Writes the same float32 white noise as a raw file, as 16 raw pieces, and as 16 channels of NumPy
 * and of TDMS. It needs only the JDK, so {@code scripts/bench} runs it from its source.
 */
public final class NoiseFiles {
  private static final int CHANNELS = 16;
  private static final int PIECES = 16;
  private static final int SEGMENT_ROWS = 1 << 16;
  private static final int SEGMENT_BYTES = CHANNELS * SEGMENT_ROWS * Float.BYTES;

  private NoiseFiles() {}

  /** Takes a folder, and the samples in each file as a power of two from 24 up. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Files.createDirectories(folder.resolve("pieces"));
    long rows = (1L << Integer.parseInt(args[1])) / CHANNELS;
    SplittableRandom random = new SplittableRandom(1);
    ByteBuffer samples = ByteBuffer.allocateDirect(SEGMENT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (FileChannel raw = create(folder.resolve("noise.f32"));
        FileChannel npy = create(folder.resolve("noise.npy"));
        FileChannel tdms = create(folder.resolve("noise.tdms"))) {
      write(npy, npyHeader(rows));
      for (int number = 1; number <= PIECES; number++) {
        try (FileChannel piece = create(folder.resolve("pieces/" + number + ".f32"))) {
          for (long row = 0; row < rows / PIECES; row += SEGMENT_ROWS) {
            for (int at = 0; at < SEGMENT_BYTES; at += Float.BYTES) {
              samples.putFloat(at, (float) random.nextGaussian());
            }
            write(tdms, tdmsHeader(number == 1 && row == 0));
            for (FileChannel file : new FileChannel[] {raw, npy, tdms, piece}) {
              write(file, samples.duplicate());
            }
          }
        }
      }
    }
  }

  private static FileChannel create(Path file) throws IOException {
    return FileChannel.open(file, CREATE, TRUNCATE_EXISTING, WRITE);
  }

  private static void write(FileChannel file, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  /** Version 1, padded to 128 bytes. */
  private static ByteBuffer npyHeader(long rows) {
    String fields =
        "{'descr': '<f4', 'fortran_order': False, 'shape': (" + rows + ", " + CHANNELS + "), }";
    ByteBuffer header = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
    header.put((byte) 0x93).put("NUMPY\1\0".getBytes(US_ASCII)).putShort((short) 118);
    return header.put(String.format("%-117s\n", fields).getBytes(US_ASCII)).flip();
  }

  /** Only the first segment lists the channels, which are waveforms at 1 kHz. */
  private static ByteBuffer tdmsHeader(boolean first) {
    int leadInBytes = 28;
    ByteBuffer header = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    header.position(leadInBytes);
    if (first) {
      header.putInt(CHANNELS);
      for (int channel = 1; channel <= CHANNELS; channel++) {
        // The index's length, float32, one dimension and the values; then one float64 property.
        putText(header, "/'rig'/'gauge" + channel + "'");
        header.putInt(20).putInt(9).putInt(1).putLong(SEGMENT_ROWS).putInt(1);
        putText(header, "wf_increment");
        header.putInt(10).putDouble(0.001);
      }
    }
    int metadataBytes = header.position() - leadInBytes;
    int hasMetadataAndNewList = first ? 0b110 : 0;
    int hasData = 0b1000;
    header.flip().put("TDSm".getBytes(US_ASCII)).putInt(hasMetadataAndNewList | hasData);
    return header
        .putInt(4713)
        .putLong(metadataBytes + SEGMENT_BYTES)
        .putLong(metadataBytes)
        .rewind();
  }

  private static void putText(ByteBuffer header, String text) {
    header.putInt(text.length()).put(text.getBytes(US_ASCII));
  }
}

package dev.rainflow.io.internal.hdf5;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Limits;
import io.jhdf.AbstractNode;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;

/**
 * Fetches and unpacks the chunks of a dataset. jHDF's own unpacking inflates without a bound, and
 * does not verify checksums.
 */
final class Chunks {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;
  private static final int CHECKSUM_BYTES = 4;

  private final Hdf5File file;
  private final ChunkedDataset dataset;
  private final String place;
  private final List<FilterInfo> filters;
  private final long[] shape;
  private final int bytes;

  Chunks(Hdf5File file, ChunkedDataset dataset, String place) throws RecordingException {
    this.file = file;
    this.dataset = dataset;
    this.place = place;
    List<FilterPipelineMessage> pipeline =
        ((AbstractNode) dataset).getHeader().getMessagesOfType(FilterPipelineMessage.class);
    filters = pipeline.isEmpty() ? List.of() : pipeline.getFirst().getFilters();
    for (FilterInfo filter : filters) {
      if (filter.getId() < DEFLATE || filter.getId() > FLETCHER) {
        throw error(
            "HDF5 filter "
                + filter.getId()
                + " ("
                + LibraryCalls.printable(String.valueOf(filter.getName()))
                + ") is not supported; repack the file with h5repack -f GZIP=4");
      }
    }
    long[] lengths = Arrays.stream(dataset.getChunkDimensions()).asLongStream().toArray();
    if (lengths.length != dataset.getDimensionsAsLong().length
        || Arrays.stream(lengths).anyMatch(length -> length < 1)) {
      throw error("its chunks do not fit its shape; the file is corrupt");
    }
    long size = Arrays.stream(lengths).reduce(dataset.getDataType().getSize(), Math::multiplyExact);
    if (size > Limits.BLOCK_BYTES) {
      throw error(
          "a chunk takes "
              + size
              + " bytes, and the limit is "
              + Limits.BLOCK_BYTES
              + "; repack the file with h5repack -l CONTI");
    }
    shape = Hdf5File.withTwoAxes(lengths);
    bytes = (int) size;
  }

  /** Returns a chunk's length on an axis, counted as in {@link Hdf5File#withTwoAxes}. */
  int length(int axis) {
    return (int) shape[axis];
  }

  /** Returns the bytes between neighbours on an axis of a chunk. */
  int stride(int axis) {
    int stride = bytes;
    for (int outer = 0; outer <= axis; outer++) {
      stride /= length(outer);
    }
    return stride;
  }

  int bytes() {
    return bytes;
  }

  RecordingException error(String problem) {
    return file.error(place, problem);
  }

  /** Returns the chunk whose first value has these indexes. One never written is an error. */
  ByteBuffer read(int[] corner) throws IOException {
    int[] own =
        Arrays.copyOfRange(
            corner, corner.length - dataset.getDimensionsAsLong().length, corner.length);
    return file.guard(
        place + ", chunk " + Arrays.toString(own), () -> unpack(dataset.getRawChunkBuffer(own)));
  }

  private ByteBuffer unpack(ByteBuffer stored) throws IOException {
    byte[] data = new byte[stored.remaining()];
    stored.get(data);
    for (FilterInfo filter : filters.reversed()) {
      data =
          switch (filter.getId()) {
            case DEFLATE -> inflate(data);
            case SHUFFLE ->
                new ByteShuffleFilter().decode(data, new int[] {dataset.getDataType().getSize()});
            default -> verify(data);
          };
    }
    if (data.length != bytes) {
      throw new IOException("it unpacks to " + data.length + " bytes, not " + bytes);
    }
    return ByteBuffer.wrap(data);
  }

  private byte[] inflate(byte[] data) throws IOException {
    try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(data))) {
      // One byte more than can be right, so that a sound stream is read up to its checksum.
      return stream.readNBytes(bytes + CHECKSUM_BYTES + 1);
    }
  }

  /** Checks and removes a Fletcher-32 sum, which HDF5 takes over big-endian pairs of bytes. */
  private static byte[] verify(byte[] data) throws IOException {
    int length = data.length - CHECKSUM_BYTES;
    ByteBuffer stored =
        ByteBuffer.wrap(data, length, CHECKSUM_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    long sum = 0;
    long sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      sum += (data[i] & 0xff) << 8 | (i + 1 < length ? data[i + 1] & 0xff : 0);
      sumOfSums += sum;
      if ((i & 0xffff) == 0) {
        sum %= 0xffff;
        sumOfSums %= 0xffff;
      }
    }
    if ((sum - stored.getChar()) % 0xffff != 0 || (sumOfSums - stored.getChar()) % 0xffff != 0) {
      throw new IOException("its checksum is wrong");
    }
    return Arrays.copyOf(data, length);
  }
}

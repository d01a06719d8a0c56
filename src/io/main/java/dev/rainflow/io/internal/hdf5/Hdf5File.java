package dev.rainflow.io.internal.hdf5;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.ByteSource;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.grid.FlatArray;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Source;
import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** An HDF5 file, open as long as its source. Every use of its nodes belongs in {@link #guard}. */
public final class Hdf5File {
  private final Source source;
  private final CheckedStorage storage;
  private final HdfFile root;

  private Hdf5File(Source source, int start) throws IOException {
    this.source = source;
    BinaryFile file = source.binary();
    Superblock superblock;
    try (FileChannel channel = FileChannel.open(source.path())) {
      superblock = Superblock.readSuperblock(channel, start);
    }
    if (superblock.getBaseAddressByte() != start) {
      throw file.error(start, "the HDF5 header names another start; the file is corrupt");
    }
    if (superblock.getEndOfFileAddress() > file.size()) {
      throw source.error(
          "the file is cut off at byte "
              + file.size()
              + " of "
              + superblock.getEndOfFileAddress()
              + ", and HDF5 cannot be read in part; copy or export it again");
    }
    storage = new CheckedStorage(file, superblock);
    try {
      // jHDF has no public way to read through a storage of the caller's.
      Constructor<HdfFile> constructor =
          HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
      constructor.setAccessible(true);
      root = constructor.newInstance(storage);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("this version of jHDF does not fit", e);
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  public static Hdf5File open(Source source) throws IOException {
    int start = Hdf5Signature.find(source);
    if (start < 0) {
      throw source.error("the HDF5 signature is missing; the file is cut off, or is not HDF5");
    }
    return LibraryCalls.guard(
        source.name(), "byte " + start + ", the HDF5 header", () -> new Hdf5File(source, start));
  }

  /** Runs a step whose failure is to be reported at a place, such as "block0003". */
  public <T> T guard(String place, LibraryCalls.Call<T> call) throws IOException {
    storage.renewBudget();
    return LibraryCalls.guard(source.name(), place, call);
  }

  public Group root() {
    return root;
  }

  /** Follows a reference. */
  public Node node(long address) {
    return root.getNodeByAddress(address);
  }

  public RecordingException error(String place, String problem) {
    return source.error(LibraryCalls.printable(place) + ": " + problem);
  }

  /** Returns a dataset of numbers as a grid. One with a single axis has it as the inner one. */
  public StoredArray grid(Dataset dataset, String place) throws IOException {
    Coding.Plain coding = Hdf5Values.coding(dataset.getDataType());
    long[] dimensions = withTwoAxes(dataset.getDimensionsAsLong());
    int[] axes = StoredArray.twoAxes(dimensions);
    if (coding == null
        || axes == null
        || Arrays.stream(dimensions).anyMatch(length -> length < 0)) {
      throw error(place, "it is no vector or matrix of plain numbers");
    }
    long outer = dimensions[axes[0]];
    long inner = dimensions[axes[1]];
    long size = Math.multiplyExact(Math.multiplyExact(outer, inner), coding.bytes());
    if (size == 0) {
      return new FlatArray(ByteSource.of(ByteBuffer.allocate(0)), 0, coding, outer, inner);
    }
    if (dataset instanceof ChunkedDataset chunked) {
      return new ChunkedArray(new Chunks(this, chunked, place), coding, dimensions, axes);
    }
    if (dataset instanceof ContiguousDataset contiguous) {
      if (contiguous.getDataAddress() < 0) {
        throw error(place, "its values were never written, or lie in another file");
      }
      long offset = contiguous.getDataAddress() + storage.getUserBlockSize();
      source.binary().require(offset, size, LibraryCalls.printable(place));
      return new FlatArray(ByteSource.of(source.binary()), offset, coding, outer, inner);
    }
    ByteBuffer compact = ((DatasetBase) dataset).getDataBuffer().slice();
    if (compact.remaining() < size) {
      throw error(place, "it holds fewer values than its shape says; the file is corrupt");
    }
    return new FlatArray(ByteSource.of(compact), 0, coding, outer, inner);
  }

  /** Puts axes of length 1 in front, until there are at least two. */
  static long[] withTwoAxes(long[] dimensions) {
    return switch (dimensions.length) {
      case 0 -> new long[] {1, 1};
      case 1 -> new long[] {1, dimensions[0]};
      default -> dimensions;
    };
  }
}

package dev.rainflow.io.internal.parquet;

import com.github.luben.zstd.Zstd;
import dev.hardwood.internal.compression.Decompressor;
import dev.hardwood.internal.compression.DecompressorFactory;
import dev.hardwood.metadata.CompressionCodec;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import net.jpountz.lz4.LZ4Factory;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyError;

/**
 * Unpacks pages to exactly their stated size. Hardwood's own codecs keep buffers for each thread.
 */
final class Codecs extends DecompressorFactory {
  private final Source source;

  Codecs(Source source) {
    super(null);
    this.source = source;
  }

  @Override
  public Decompressor getDecompressor(CompressionCodec codec) {
    return new Decompressor() {
      @Override
      public byte[] decompress(ByteBuffer compressed, int size) throws IOException {
        byte[] packed = new byte[compressed.remaining()];
        compressed.duplicate().get(packed);
        if (size < 0 || size > Limits.BLOCK_BYTES) {
          throw new IOException("a page claims " + size + " bytes");
        }
        byte[] page = unpack(codec, packed, size);
        require(page.length, size);
        return page;
      }

      @Override
      public String getName() {
        return codec.name();
      }
    };
  }

  /** Fills an off-heap buffer up to its limit from another, and leaves its position at 0. */
  void unpack(CompressionCodec codec, ByteBuffer packed, ByteBuffer page) throws IOException {
    int size = page.limit();
    switch (codec) {
      case UNCOMPRESSED -> {
        require(packed.remaining(), size);
        page.put(packed);
      }
      case SNAPPY -> {
        try {
          require(Snappy.uncompressedLength(packed), size);
          Snappy.uncompress(packed, page);
        } catch (SnappyError e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
      case ZSTD -> require(Zstd.decompress(page, packed), size);
      default -> page.put(getDecompressor(codec).decompress(packed, size));
    }
    page.rewind();
  }

  private byte[] unpack(CompressionCodec codec, byte[] packed, int size) throws IOException {
    return switch (codec) {
      case UNCOMPRESSED -> packed;
      case SNAPPY -> snappy(packed, size);
      case GZIP -> {
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 14)) {
          yield stream.readNBytes(size + 1);
        }
      }
      case ZSTD -> {
        byte[] page = new byte[size];
        require(Zstd.decompress(page, packed), size);
        yield page;
      }
      case LZ4, LZ4_RAW -> {
        byte[] page = new byte[size];
        boolean framed = codec == CompressionCodec.LZ4 && isHadoopFramed(packed, size);
        require(framed ? hadoopLz4(packed, page) : lz4(packed, 0, packed.length, page, 0), size);
        yield page;
      }
      case BROTLI, LZO ->
          throw source.error(
              "the codec "
                  + codec
                  + " is not supported; export the table with Snappy or Zstandard");
    };
  }

  private static byte[] snappy(byte[] packed, int size) throws IOException {
    try {
      require(Snappy.uncompressedLength(packed), size);
      return Snappy.uncompress(packed);
    } catch (SnappyError e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** The safe instance is plain Java, and needs neither native access nor sun.misc.Unsafe. */
  private static int lz4(byte[] packed, int from, int length, byte[] page, int at) {
    return LZ4Factory.safeInstance().safeDecompressor().decompress(packed, from, length, page, at);
  }

  /** The old LZ4 codec is a bare block, or blocks that each follow their two big-endian sizes. */
  private static boolean isHadoopFramed(byte[] packed, int size) {
    ByteBuffer frames = ByteBuffer.wrap(packed);
    long total = 0;
    long at = 0;
    while (at + 8 <= packed.length) {
      total += Integer.toUnsignedLong(frames.getInt((int) at));
      at += 8 + Integer.toUnsignedLong(frames.getInt((int) at + 4));
    }
    return at == packed.length && total == size;
  }

  private static int hadoopLz4(byte[] packed, byte[] page) {
    ByteBuffer frames = ByteBuffer.wrap(packed);
    int total = 0;
    for (int at = 0; at < packed.length; at += 8 + frames.getInt(at + 4)) {
      total += lz4(packed, at + 8, frames.getInt(at + 4), page, total);
    }
    return total;
  }

  private static void require(long actual, int stated) throws IOException {
    if (actual != stated) {
      throw new IOException("a page unpacks to " + actual + " bytes, not " + stated);
    }
  }
}

package dev.rainflow.io.internal.spi;

import dev.rainflow.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One file format. Recognising must be quick, and must not load the format's library. */
public interface Format {
  /** How sure a format is that a file is its own, from least to most. */
  enum Match {
    NO,
    /** Worth a try if nobody else wants it, as any text is. */
    FALLBACK,
    /** Only the name fits, so opening it should give this format's error. */
    EXTENSION,
    /** There is no signature, but the header's counts fit the size, or a header file is beside. */
    LAYOUT,
    SIGNATURE,
    /** The options ask for this format. */
    REQUESTED;

    /** Returns SIGNATURE if it is there, or else EXTENSION if the source has one of these. */
    public static Match of(boolean signature, Source source, String... extensions) {
      return signature
          ? SIGNATURE
          : List.of(extensions).contains(source.extension()) ? EXTENSION : NO;
    }
  }

  String name();

  Match recognise(Source source, ReadOptions options) throws IOException;

  /** Reads the header. The caller closes the source, after the contents. */
  Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException;

  /** For the data file of a pair, returns the header file, so that a folder counts it once. */
  default Optional<Path> headerOf(Path file) {
    return Optional.empty();
  }

  /** For the header file of a pair, returns the data file. */
  default Optional<Path> dataOf(Path file) {
    return Optional.empty();
  }

  /** For a format that spreads a run over files, returns the one to open for each, in order. */
  default List<Path> runOf(Path file) throws IOException {
    return List.of();
  }
}

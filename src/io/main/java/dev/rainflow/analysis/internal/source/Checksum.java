package dev.rainflow.analysis.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * What identifies an input.
 *
 * @param sha256 in hexadecimal; absent for a named pipe, or a file that cannot be read
 */
public record Checksum(String file, Optional<String> sha256) {
  /**
   * Reads files whole, each once and in order. A folder stands for the files that an analysis looks
   * at in it, and either file of a pair for both.
   */
  public static List<Checksum> of(Collection<Path> filesAndFolders) {
    return filesAndFolders.stream()
        .flatMap(given -> Folders.filesRead(given).stream())
        .distinct()
        .map(Checksum::of)
        .toList();
  }

  /** Returns a stream that sums up what is read through it, for {@link #ofRest}. */
  public static DigestInputStream watch(InputStream stream) {
    try {
      return new DigestInputStream(stream, MessageDigest.getInstance("SHA-256"));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }

  /** Reads a {@linkplain #watch watched} stream to its end, and leaves it open. */
  public static Checksum ofRest(String name, DigestInputStream stream) throws IOException {
    stream.transferTo(OutputStream.nullOutputStream());
    return new Checksum(
        name, Optional.of(HexFormat.of().formatHex(stream.getMessageDigest().digest())));
  }

  /** Returns the SHA-256 of a text's UTF-8, in hexadecimal. */
  public static String ofText(String text) {
    MessageDigest digest = watch(InputStream.nullInputStream()).getMessageDigest();
    return HexFormat.of().formatHex(digest.digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static Checksum of(Path file) {
    Checksum none = new Checksum(file.toString(), Optional.empty());
    if (!Files.isRegularFile(file)) {
      return none;
    }
    try (DigestInputStream stream = watch(Files.newInputStream(file))) {
      return ofRest(file.toString(), stream);
    } catch (IOException e) {
      return none;
    }
  }
}

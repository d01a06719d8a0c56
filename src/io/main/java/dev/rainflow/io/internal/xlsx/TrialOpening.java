package dev.rainflow.io.internal.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/**
 * The library leaves a file open if it fails to open it as a workbook. So it first gets the parts
 * that it reads then from memory, and fails there.
 */
final class TrialOpening {
  /** Of these the library reads the start or nothing, and they may be large. */
  private static final Pattern BULK =
      Pattern.compile(
          "(?i)worksheets/|strings|calcchain|pivotcache/|media/|drawings/|embeddings/|externallinks/|model/");

  private static final int START_BYTES = 1 << 14;

  private TrialOpening() {}

  static void run(ZipFile workbook, ReadingOptions options) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(workbook.entries())) {
        copy.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream part = workbook.getInputStream(entry)) {
          if (BULK.matcher(entry.getName()).find()) {
            copy.write(part.readNBytes(START_BYTES));
          } else {
            part.transferTo(copy);
          }
        }
      }
    }
    new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()), options).close();
  }
}

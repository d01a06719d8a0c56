package dev.rainflow.io.internal.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks a workbook's XML once before the library does, since that checks neither sizes nor sums,
 * and allocates whatever a cell's address or its index of a shared string says. It also notes what
 * the library cannot tell, or cannot read.
 */
final class PartCheck {
  /** Sheets pack about tenfold. */
  private static final int MAX_RATIO = 200;

  private static final int ANY_RATIO_BYTES = 16 << 20;
  private static final int MAX_COLUMN_LETTERS = 3;

  private static final long ADDRESS = packed(" r=\"");
  private static final long SHARED_CELL = packed("t=\"s\"");
  private static final long CELL_START = packed("<c ");
  private static final long VALUE_START = packed("<v>");

  private static final long FORMULA_END = packed("f>");
  private static final long ISO_DATE = packed(" t=\"d");
  private static final Pattern CALCULATE_ON_LOAD = Pattern.compile("fullCalcOnLoad=.(1|true)");

  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private long budget;
  private long sharedBytes;
  private long greatestIndex;

  private long recent;
  private int letters = -1;
  private boolean sharedCell;
  private long index = -1;
  private boolean hasIsoDates;
  private boolean hasFormulas;
  private final StringBuilder description = new StringBuilder();

  private PartCheck(String name, long fileSize) {
    this.name = name;
    this.budget = ANY_RATIO_BYTES + MAX_RATIO * fileSize;
  }

  /** With a copy, it also writes the workbook there in a form that the library reads. */
  static PartCheck run(Path file, String name, @Nullable ZipOutputStream copy) throws IOException {
    PartCheck check = new PartCheck(name, Files.size(file));
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (copy != null) {
          copy.putNextEntry(new ZipEntry(entry.getName()));
        }
        try (InputStream part = zip.getInputStream(entry)) {
          check.part(entry, part, copy == null ? OutputStream.nullOutputStream() : copy);
        }
      }
    }
    if (check.greatestIndex > check.sharedBytes) {
      throw new RecordingException(
          name, "a cell refers to a text that the workbook lacks; it is corrupt");
    }
    return check;
  }

  /** Returns whether cells hold dates as ISO 8601 text, a type that the library refuses. */
  boolean hasIsoDates() {
    return hasIsoDates;
  }

  /** Returns whether it has formulas that its writer asks the next reader to calculate. */
  boolean mayBeUncalculated() {
    return hasFormulas && CALCULATE_ON_LOAD.matcher(description).find();
  }

  private void part(ZipEntry entry, InputStream part, OutputStream copy) throws IOException {
    String path = entry.getName().toLowerCase(Locale.ROOT);
    boolean isSheet = path.contains("worksheets/");
    boolean isDescription = path.endsWith("workbook.xml");
    boolean isHeldWhole =
        !isSheet && (isDescription || path.contains("strings") || path.contains("styles"));
    CRC32 sum = new CRC32();
    long size = 0;
    for (int count; (count = part.read(buffer)) >= 0; ) {
      size += count;
      budget -= count;
      if (budget < 0) {
        throw error(
            entry, "the workbook unpacks to over " + MAX_RATIO + " times its size, the limit");
      }
      if (isHeldWhole && size > Limits.BLOCK_BYTES) {
        throw error(
            entry,
            "it unpacks to over " + Limits.BLOCK_BYTES + " bytes, the limit; save it as CSV");
      }
      sum.update(buffer, 0, count);
      for (int i = 0; isSheet && i < count; i++) {
        scan(buffer[i], entry);
        if ((recent & 0xff_ffff_ffffL) == ISO_DATE) {
          // As an error, the cell is handed on with its text.
          buffer[i] = 'e';
          hasIsoDates = true;
        }
      }
      description.append(new String(buffer, 0, isDescription ? count : 0, ISO_8859_1));
      copy.write(buffer, 0, count);
    }
    if (sum.getValue() != entry.getCrc()) {
      throw error(entry, "its checksum is wrong; copy or save the workbook again");
    }
    sharedBytes += path.contains("strings") ? size : 0;
  }

  private void scan(byte b, ZipEntry entry) throws RecordingException {
    letters = letters >= 0 && b >= 'A' ? letters + 1 : -1;
    if (letters > MAX_COLUMN_LETTERS) {
      throw error(entry, "a cell lies beyond the last column; it is corrupt");
    }
    index = index >= 0 && b >= '0' && b <= '9' ? Math.min(10 * index + b - '0', 1L << 40) : -1;
    greatestIndex = Math.max(greatestIndex, index);
    recent = recent << 8 | (b & 0xff);
    hasFormulas |= (recent & 0xffff) == FORMULA_END;
    if (b == '"') {
      letters = (recent & 0xffff_ffffL) == ADDRESS ? 0 : -1;
      sharedCell |= (recent & 0xff_ffff_ffffL) == SHARED_CELL;
    } else if ((recent & 0xff_ffff) == CELL_START) {
      sharedCell = false;
    } else if (sharedCell && (recent & 0xff_ffff) == VALUE_START) {
      index = 0;
      sharedCell = false;
    }
  }

  private static long packed(String text) {
    long bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      bytes = bytes << 8 | text.charAt(i);
    }
    return bytes;
  }

  private RecordingException error(ZipEntry entry, String problem) {
    return new RecordingException(name, LibraryCalls.printable(entry.getName()) + ": " + problem);
  }
}

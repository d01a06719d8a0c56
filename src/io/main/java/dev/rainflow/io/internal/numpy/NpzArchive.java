package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.ArrayTable;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.spi.Unreadable;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A ZIP file of arrays. Those of one length make a table, and what holds no signal comes last. */
final class NpzArchive implements Closeable {
  static final String SUFFIX = ".npy";

  /** Each array that is being read holds an inflater. */
  private static final int MAX_MEMBERS = 10_000;

  private final Source source;
  private final Remarks remarks;
  private final ZipFile zip;
  private final Map<String, NpzMember> members = new HashMap<>();
  private final Map<Long, List<NpyArray>> byLength = new LinkedHashMap<>();
  private final List<Column> others = new ArrayList<>();
  private long channels;
  private long rowBytes;

  private NpzArchive(Source source, Remarks remarks) throws IOException {
    this.source = source;
    this.remarks = remarks;
    try {
      this.zip = new ZipFile(source.path().toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new RecordingException(
          source.name(),
          "the list of members at the archive's end is cut off or corrupt (" + e.getMessage() + ")",
          e);
    }
  }

  static Contents open(Source source, Remarks remarks) throws IOException {
    NpzArchive archive = new NpzArchive(source, remarks);
    return Contents.of(archive, archive::tables);
  }

  @Override
  public void close() throws IOException {
    try (zip) {
      for (NpzMember member : members.values()) {
        member.close();
      }
    }
  }

  private List<Table> tables() throws IOException {
    if (zip.size() > MAX_MEMBERS) {
      throw source.error("it has " + zip.size() + " members; the limit is " + MAX_MEMBERS);
    }
    for (ZipEntry entry : entries()) {
      if (entry.getName().endsWith(SUFFIX)) {
        add(entry);
      } else if (!entry.isDirectory()) {
        remarks.note("the member '" + entry.getName() + "' is left out: it is no array");
      }
    }
    List<Table> tables = new ArrayList<>();
    byLength.forEach((rows, arrays) -> tables.add(new ArrayTable(arrays, rows)));
    tables.add(DescribedTable.listing(others, 0));
    return tables;
  }

  private List<? extends ZipEntry> entries() throws RecordingException {
    try {
      return Collections.list(zip.entries());
    } catch (IllegalArgumentException e) {
      throw new RecordingException(source.name(), "the list of members is corrupt", e);
    }
  }

  private void add(ZipEntry entry) throws IOException {
    NpzMember member = new NpzMember(source, zip, entry);
    if (members.putIfAbsent(entry.getName(), member) != null) {
      throw member.error("two members have this name");
    }
    String name = entry.getName().substring(0, entry.getName().length() - SUFFIX.length()).strip();
    NpyHeader header = NpyHeader.read(member);
    try {
      if (header.lengths().isEmpty()) {
        others.add(Column.of(name, "", Column.Kind.OTHER).described("holds a single value"));
      } else {
        add(NpyArray.of(name, header, member, remarks));
      }
    } catch (Unreadable e) {

      others.add(Column.of(name, "", Column.Kind.OTHER).described(e.reason));
      remarks.note("'" + name + "' is left out: it " + e.reason);
    }
  }

  private void add(NpyArray array) throws RecordingException {
    channels += array.columns().size();
    rowBytes += array.extent().rowBytes();
    if (channels > Limits.CHANNELS || rowBytes > Limits.LINE_BYTES) {
      throw source.error(
          "it is beyond the limit of "
              + Limits.CHANNELS
              + " channels, or of "
              + Limits.LINE_BYTES
              + " bytes in a row");
    }
    byLength.computeIfAbsent(array.extent().rows(), _ -> new ArrayList<>()).add(array);
  }
}

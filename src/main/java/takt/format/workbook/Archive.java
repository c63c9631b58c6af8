package takt.format.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip archive of an xlsx or ods file, whose parts are intact and of a bounded size. */
record Archive(ZipFile zip) implements Closeable {
  static final long MAX_UNPACKED = 100L << 20;

  static Archive open(byte[] bytes) throws IOException {
    Archive archive =
        new Archive(
            ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get());
    long unpacked = 0;
    for (ZipArchiveEntry entry : Collections.list(archive.zip.getEntries())) {
      unpacked += archive.verify(entry, MAX_UNPACKED - unpacked);
    }
    return archive;
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  InputStream part(String name) throws IOException {
    if (!has(name)) {
      throw new IOException(name + " is missing");
    }
    return zip.getInputStream(zip.getEntry(name));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Returns the size that a part really unpacks to, since the stated one can lie. */
  private long verify(ZipArchiveEntry entry, long room) throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw Refusals.locked();
    }
    long size = 0;
    byte[] buffer = new byte[1 << 13];
    try (var part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      for (int count = 0; count >= 0; count = part.read(buffer)) {
        size += count;
        if (size > room) {
          throw Refusals.unpacksTooLarge();
        }
      }
      if (part.getChecksum().getValue() != entry.getCrc() || size != entry.getSize()) {
        throw new IOException(entry.getName() + " has a wrong checksum or size");
      }
    }
    return size;
  }
}

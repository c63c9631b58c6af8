package takt.format.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;

/**
 * The parts of an archive that POI gets to see. It would refuse a sound workbook for a stray file,
 * an odd date among its properties, or more than 1,000 pictures and check boxes.
 */
final class XlsxParts extends ZipFileZipEntrySource {
  private static final Pattern USED = Pattern.compile("(?i)(\\.xml|\\.rels|workbook\\.bin)$");
  private static final Pattern UNUSED =
      Pattern.compile(
          "(?i)(^|/)(docProps|customXml|drawings|charts|ctrlProps|activeX|worksheets/_rels)/");

  /** POI holds the lists of parts and of links as trees, which take many times their size. */
  private static final Pattern TREE = Pattern.compile("(?i)(\\.rels|Types]\\.xml)$");

  private static final long MAX_TREE = 4L << 20;

  XlsxParts(Archive archive) {
    super(archive.zip());
  }

  @Override
  public Enumeration<? extends ZipArchiveEntry> getEntries() {
    return Collections.enumeration(
        Collections.list(super.getEntries()).stream()
            .filter(entry -> USED.matcher(entry.getName()).find())
            .filter(entry -> !UNUSED.matcher(entry.getName()).find())
            .toList());
  }

  @Override
  public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
    if (entry.getSize() > MAX_TREE && TREE.matcher(entry.getName()).find()) {
      throw new IOException(entry.getName() + " is larger than any spreadsheet writes it");
    }
    return super.getInputStream(entry);
  }
}

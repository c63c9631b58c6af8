package takt.format.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.SharedValueRecordBase;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;
import takt.spec.BadInputException;

/**
 * Reads the xls of Excel 97 to 2003 from POI's stream of records. The workbook's own records come
 * first and then those of each sheet, every group between a BOF and an EOF record.
 */
final class XlsReader {
  private final RecordFactoryInputStream records;
  private final List<BoundSheetRecord> tabs = new ArrayList<>();
  private final List<Cell> strings = new ArrayList<>();
  private final ExcelStyles styles = new ExcelStyles();
  private final Grid.Budget budget = new Grid.Budget();

  private XlsReader(InputStream workbook) {
    records = new RecordFactoryInputStream(workbook, false);
  }

  static List<Sheet> read(byte[] bytes) throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      if (!file.getRoot().hasEntryCaseInsensitive("Workbook")) {
        throw otherKind(file.getRoot());
      }
      try (InputStream workbook = file.createDocumentInputStream("Workbook")) {
        return new XlsReader(workbook).sheets();
      }
    } catch (EncryptedDocumentException e) {
      throw Refusals.locked();
    }
  }

  /** A locked xlsx file is wrapped in the same container as an xls file. */
  private static BadInputException otherKind(DirectoryNode root) {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      return Refusals.locked();
    }
    if (root.hasEntryCaseInsensitive("Book")) {
      return Refusals.unsupported("a workbook of Excel 95 or older");
    }
    return Refusals.noWorkbook(
        root.hasEntryCaseInsensitive("WordDocument")
            ? "a Word document"
            : "another kind of office file");
  }

  private List<Sheet> sheets() throws IOException {
    readWorkbook();
    List<BoundSheetRecord> stored = new ArrayList<>(tabs);
    stored.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
    IdentityHashMap<BoundSheetRecord, Sheet> sheets = new IdentityHashMap<>();
    for (BoundSheetRecord tab : stored) {
      if (!(next() instanceof BOFRecord start)) {
        throw new IOException("a sheet has no start");
      }
      if (start.getType() == BOFRecord.TYPE_WORKSHEET) {
        boolean hidden = tab.isHidden() || tab.isVeryHidden();
        sheets.put(tab, readSheet().toSheet(tab.getSheetname(), hidden));
      } else {
        skipGroup();
      }
    }
    return tabs.stream().map(sheets::get).filter(Objects::nonNull).toList();
  }

  private void readWorkbook() throws IOException {
    for (RecordBase record = next(); !(record instanceof EOFRecord); record = next()) {
      if (record instanceof BoundSheetRecord tab) {
        tabs.add(tab);
      } else if (record instanceof FormatRecord format) {
        styles.addFormat(format.getIndexCode(), format.getFormatString());
      } else if (record instanceof ExtendedFormatRecord style) {
        styles.addStyle(style.getFormatIndex());
      } else if (record instanceof DateWindow1904Record dates) {
        styles.countDatesFrom1904(dates.getWindowing() == 1);
      } else if (record instanceof SSTRecord table) {
        for (int index = 0; index < table.getNumUniqueStrings(); index++) {
          strings.add(Cells.text(table.getString(index).getString()));
        }
      }
    }
  }

  private Grid readSheet() throws IOException {
    Grid grid = new Grid(budget);
    boolean awaitsCalculation = false;
    for (RecordBase record = next(); !(record instanceof EOFRecord); record = next()) {
      if (record instanceof CellValueRecordInterface stored) {
        grid.put(stored.getRow(), stored.getColumn(), cell(stored, awaitsCalculation));
      } else if (record instanceof MergeCellsRecord merges) {
        merge(merges, grid);
      } else if (record instanceof UncalcedRecord) {
        awaitsCalculation = true;
      } else if (record instanceof BOFRecord) {
        skipGroup(); // A chart on the sheet, whose numbers are no cells.
      }
    }
    return grid;
  }

  private Cell cell(CellValueRecordInterface stored, boolean awaitsCalculation) throws IOException {
    if (stored instanceof NumberRecord number) {
      return format(number).cell(number.getValue());
    }
    if (stored instanceof LabelSSTRecord label) {
      return strings.get(label.getSSTIndex());
    }
    if (stored instanceof LabelRecord label) {
      return Cells.text(label.getValue());
    }
    if (stored instanceof BoolErrRecord value) {
      return value.isError() ? error(value.getErrorValue()) : Cells.truth(value.getBooleanValue());
    }
    return stored instanceof FormulaRecord formula
        ? result(formula, awaitsCalculation)
        : Cell.EMPTY;
  }

  /** A formula's own flag to calculate on load says nothing, since LibreOffice always sets it. */
  private Cell result(FormulaRecord formula, boolean awaitsCalculation) throws IOException {
    return switch (formula.getCachedResultType()) {
      case STRING -> formula.hasCachedResultString() ? textResult() : Cell.EMPTY;
      case BOOLEAN -> Cells.truth(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default ->
          awaitsCalculation && formula.getValue() == 0
              ? Cells.neverCalculated("")
              : format(formula).cell(formula.getValue());
    };
  }

  /** A formula's text follows it, after the definition of a shared or array formula. */
  private Cell textResult() throws IOException {
    RecordBase record = next();
    if (record instanceof SharedValueRecordBase) {
      record = next();
    }
    if (record instanceof StringRecord text) {
      return Cells.text(text.getString());
    }
    throw new IOException("the text of a formula is missing");
  }

  private NumberFormat format(CellValueRecordInterface stored) {
    return styles.format(Short.toUnsignedInt(stored.getXFIndex()));
  }

  private static Cell error(int code) {
    return Cells.error(FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "");
  }

  private static void merge(MergeCellsRecord merges, Grid grid) {
    for (int index = 0; index < merges.getNumAreas(); index++) {
      CellRangeAddress area = merges.getAreaAt(index);
      grid.merge(
          new Grid.Range(
              area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn()));
    }
  }

  private void skipGroup() throws IOException {
    for (int depth = 1; depth > 0; ) {
      RecordBase record = next();
      if (record instanceof BOFRecord) {
        depth++;
      } else if (record instanceof EOFRecord) {
        depth--;
      }
    }
  }

  private RecordBase next() throws IOException {
    RecordBase record = records.nextRecord();
    if (record == null) {
      throw new IOException("the workbook ends too early");
    }
    return record;
  }
}

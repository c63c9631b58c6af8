package takt.io.workbook;

import takt.InputException;

/** The reasons for which a whole file is refused, worded alike for every format. */
final class Refusals {
  private Refusals() {}

  static InputException damaged(Exception cause) {
    return new InputException(
        "the file is damaged or is no workbook; save it again as .xlsx or .csv.", cause);
  }

  static InputException locked() {
    return new InputException(
        "the file is locked with a password; save it as .xlsx without one, or as .csv.");
  }

  /** A spreadsheet in a format that is not read. */
  static InputException unsupported(String kind) {
    return new InputException(
        "this is %s, which Takt does not read; save it as .xlsx or .csv.".formatted(kind));
  }

  static InputException noWorkbook(String kind) {
    return new InputException(
        "this is %s and no workbook; give the table as .xlsx, .xls, .ods or .csv.".formatted(kind));
  }

  static InputException unpacksTooLarge() {
    return new InputException(
        "the workbook unpacks to more than %d MB, the most that Takt reads; save the one sheet as .csv."
            .formatted(Archive.MAX_UNPACKED >> 20));
  }
}

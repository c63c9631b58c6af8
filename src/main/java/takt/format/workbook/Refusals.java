package takt.format.workbook;

import takt.spec.BadInputException;

/** The reasons for which a whole file is refused, worded alike for every format. */
final class Refusals {
  private Refusals() {}

  static BadInputException damaged(Exception cause) {
    return new BadInputException(
        "the file is damaged or is no workbook; save it again as .xlsx or .csv.", cause);
  }

  static BadInputException locked() {
    return new BadInputException(
        "the file is locked with a password; save it as .xlsx without one, or as .csv.");
  }

  /** A spreadsheet in a format that is not read. */
  static BadInputException unsupported(String kind) {
    return new BadInputException(
        "this is %s, which Takt does not read; save it as .xlsx or .csv.".formatted(kind));
  }

  static BadInputException noWorkbook(String kind) {
    return new BadInputException(
        "this is %s and no workbook; give the table as .xlsx, .xls, .ods or .csv.".formatted(kind));
  }

  static BadInputException unpacksTooLarge() {
    return new BadInputException(
        "the workbook unpacks to more than %d MB, the most that Takt reads; save the one sheet as .csv."
            .formatted(Archive.MAX_UNPACKED >> 20));
  }
}

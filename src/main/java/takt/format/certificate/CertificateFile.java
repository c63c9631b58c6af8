package takt.format.certificate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import takt.certificate.Evidence;
import takt.format.Fields;
import takt.format.Json;
import takt.format.Place;
import takt.format.TextFiles;
import takt.spec.BadInputException;

/**
 * A claimed bound with its evidence.
 *
 * @param bound in the user's units
 */
public record CertificateFile(String problem, BigDecimal bound, Evidence evidence) {
  private static final int FORMAT_VERSION = 1;

  /** Whether the file is gzipped is told from its content. */
  public static CertificateFile read(Path file) {
    return Place.at(
        file, () -> parse(TextFiles.decode(unzipped(TextFiles.bytes(file)), "", () -> {})));
  }

  public static CertificateFile parse(String text) {
    Fields fields = new Fields(Json.parseObject(TextFiles.normalise(text)));
    if (!fields.has("evidence")) {
      throw fields.error("evidence", "missing; give a file that \"solve --certificate\" wrote.");
    }
    if (fields.integer("formatVersion", 1, Integer.MAX_VALUE) > FORMAT_VERSION) {
      throw fields.error(
          "formatVersion", "the file was written by a newer Takt; upgrade to read it.");
    }
    fields.allowOnly(List.of("formatVersion", "problem", "bound", "evidence", "description"));
    return new CertificateFile(
        fields.text("problem"),
        fields.amount("bound"),
        EvidenceReader.read(fields.object("evidence")));
  }

  public String json() {
    ObjectNode json = Json.object().put("formatVersion", FORMAT_VERSION);
    json.put("problem", problem)
        .put("bound", bound)
        .set("evidence", EvidenceWriter.write(evidence));
    return Json.line(json);
  }

  /** Replaces a file in one step, gzipped if its name ends in .gz. */
  public void write(Path file) {
    byte[] bytes = (json() + "\n").getBytes(StandardCharsets.UTF_8);
    TextFiles.write(file, TextFiles.extension(file).equals("gz") ? zipped(bytes) : bytes);
  }

  private static byte[] zipped(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** The limit on a file's size holds for what it unpacks to as well. */
  private static byte[] unzipped(byte[] bytes) {
    if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return TextFiles.bytes(in);
    } catch (IOException e) {
      throw new BadInputException("the gzip data is damaged or cut off; copy the file again.", e);
    }
  }
}

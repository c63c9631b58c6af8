package takt;

import java.nio.file.Path;
import java.util.List;
import takt.format.Place;
import takt.format.certificate.CertificateFile;

/**
 * A bound with its evidence. Nothing in it counts until {@link Takt#verify} accepts it. Immutable.
 */
public final class Certificate {
  private final CertificateFile file;

  Certificate(CertificateFile file) {
    this.file = file;
  }

  /** Reads a certificate file, gzipped or not. */
  public static Certificate read(Path file) {
    return InputException.from(() -> new Certificate(CertificateFile.read(file)));
  }

  /** Reads the text of a certificate. */
  public static Certificate parse(String json) {
    return InputException.from(
        () -> Place.at("the certificate", () -> new Certificate(CertificateFile.parse(json))));
  }

  /** The bound that it claims. */
  public Value bound() {
    return new Value(List.of(file.bound()));
  }

  /** The certificate format, on one line. */
  public String toJson() {
    return file.json();
  }

  /** Replaces a file in one step, gzipped if its name ends in .gz. */
  public void save(Path target) {
    InputException.from(
        () -> {
          file.write(target);
          return target;
        });
  }

  CertificateFile file() {
    return file;
  }
}

package takt.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import takt.spec.BadInputException;

/** The one place where users' files are decoded and written. */
public final class TextFiles {
  private static final int MAX_BYTES = 32 << 20;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  private TextFiles() {}

  /**
   * The text of a file, without a byte-order mark and with {@code \n} for every line end. JSON must
   * be Unicode, since a guessed code page would change its ids. Other files that are not Unicode
   * are read as Windows-1252: the legacy formats hold only digits and free notes.
   */
  public static String read(Path file) {
    return decode(bytes(file), "", () -> {});
  }

  /**
   * The same for bytes, in the named encoding if there is one. {@code guessed} hears of
   * Windows-1252.
   */
  public static String decode(byte[] bytes, String encoding, Runnable guessed) {
    Charset charset = encoding.isEmpty() ? charset(bytes) : charset(encoding);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(input, output, true).isError();
    String text = normalise(output.flip().toString());
    if (!failed) {
      return text;
    }
    if (Json.resembles(text)
        || !charset.equals(StandardCharsets.UTF_8)
        || !encoding.isEmpty()
        || text.chars().anyMatch(letter -> letter > 0xff)
        || bytes[0] == (byte) 0xef) {
      long line = text.chars().filter(c -> c == '\n').count() + 1;
      throw new BadInputException(
          "line %d: the text is not valid %s; save the file as UTF-8.".formatted(line, charset));
    }
    guessed.run();
    return normalise(new String(bytes, WINDOWS_1252));
  }

  /** Drops a byte-order mark and makes every line end {@code \n}. */
  public static String normalise(String text) {
    String body = text.startsWith("\ufeff") ? text.substring(1) : text;
    return body.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Replaces a file so that a reader, or a crash, sees either the old text or the new. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The same for any content. */
  public static void write(Path file, byte[] content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must be written to, not replaced.
        Files.write(file, content);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path draft = draftOf(target);
      try {
        Files.write(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new BadInputException("%s: cannot be written: %s.".formatted(file, reason(e)), e);
    }
  }

  /** Fails now, before a long search, if {@link #write} would fail later. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder; name a file.");
    }
    if (!Files.exists(file) || Files.isRegularFile(file)) {
      try {
        Files.delete(Files.write(draftOf(file), new byte[0]));
      } catch (IOException e) {
        throw new BadInputException("%s: cannot be written: %s.".formatted(file, reason(e)), e);
      }
    }
  }

  /** Creates a folder and its parents where they are missing. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "%s: the folder cannot be created: %s.".formatted(folder, reason(e)), e);
    }
  }

  /** The files of a folder by name; none if it does not exist. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new BadInputException("%s: cannot be read: %s.".formatted(folder, reason(e)), e);
    }
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new BadInputException("%s: cannot be deleted: %s.".formatted(file, reason(e)), e);
    }
  }

  /** Whether two paths lead to one file, which need not exist yet. */
  public static boolean same(Path file, Path other) {
    try {
      return Files.isSameFile(file, other);
    } catch (IOException e) {
      return file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  /** The file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** What follows the last dot of the file's name, in lower case. */
  public static String extension(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?s)^[^.]*$|.*\\.", "")
        .toLowerCase(Locale.ROOT);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "there is no encoding \"%s\"; give one such as windows-1250 or Shift_JIS."
              .formatted(name),
          e);
    }
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(
        "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
  }

  /** The content of a file that is not too large. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("is a folder; name a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(in);
    } catch (IOException e) {
      throw new BadInputException("cannot be read: %s.".formatted(reason(e)), e);
    }
  }

  /** The content of a stream that is not too large. */
  public static byte[] bytes(InputStream in) throws IOException {
    return requireSmall(in.readNBytes(MAX_BYTES + 1));
  }

  public static byte[] requireSmall(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(
          "is larger than %d MB, the most that Takt reads.".formatted(MAX_BYTES >> 20));
    }
    return bytes;
  }

  /** The path that a user has typed. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("this is no name of a file.", e);
    }
  }

  /** Goes by the byte-order mark, or by the zero bytes around a first character that is ASCII. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == 0 && bytes[1] == 0) {
      return UTF_32BE;
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
      return bytes[2] == 0 && bytes[3] == 0 ? UTF_32LE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}

package takt.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page and the examples, from the jar. They hold nothing of the user's, and need no token. */
final class PageFiles {
  /** The only dot is that of the extension, so no name leads out of the page's folder. */
  private static final Pattern NAME = Pattern.compile("(?:/[a-z0-9-]{1,40}){1,4}\\.([a-z]+)");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html",
          "js", "text/javascript",
          "css", "text/css",
          "svg", "image/svg+xml",
          "json", "application/json",
          "csv", "text/csv");

  /** The one library of the page, in its WebJar. */
  private static final String PREACT =
      "/META-INF/resources/webjars/preact/10.27.2/dist/preact.module.js";

  private PageFiles() {}

  static Reply reply(String method, String path) throws IOException {
    Refusal.requireMethod(method.equals("HEAD") ? "GET" : method, "GET");
    Matcher name = NAME.matcher(path.equals("/") ? "/index.html" : path);
    String type = name.matches() ? TYPES.get(name.group(1)) : null;
    if (type == null) {
      throw Refusal.notFound();
    }
    return new Reply(200, type + "; charset=utf-8", content(name.group()));
  }

  static byte[] content(String name) throws IOException {
    String resource = name.equals("/preact.js") ? PREACT : "page" + name;
    try (InputStream in = PageFiles.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw Refusal.notFound();
      }
      return in.readAllBytes();
    }
  }
}

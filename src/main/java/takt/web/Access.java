package takt.web;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps other users of this machine, and other sites in the user's browser, out. */
final class Access {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");
  private static final String SCHEME = "Bearer ";
  private static final int TOKEN_BYTES = 24;

  private final String token;

  Access() {
    byte[] bytes = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(bytes);
    token = HexFormat.of().formatHex(bytes);
  }

  String token() {
    return token;
  }

  /**
   * A site that points its own name at this machine is told by the Host, and any other by the
   * Origin. The port is free, so that a tunnel can forward the workbench.
   */
  void requireLocal(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !LOOPBACK.matcher(hosts.get(0)).matches()) {
      throw new Refusal(403, "the workbench answers only as localhost or 127.0.0.1.");
    }
    String own = "http://" + hosts.get(0);
    if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(own::equalsIgnoreCase)) {
      throw new Refusal(403, "the workbench answers only its own page.");
    }
  }

  void requireToken(Headers headers) {
    String given = String.valueOf(headers.getFirst("Authorization"));
    if (!given.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        || !MessageDigest.isEqual(bytes(given.substring(SCHEME.length())), bytes(token))) {
      throw new Refusal(
          401,
          "the token is missing or out of date; open the address that \"takt serve\" printed.");
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}

package io.paneltwin.remote.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may use the page. On loopback that is whoever names a loopback host, which keeps out
 * other sites that point their own name here; on any other address, whoever has the token.
 */
final class Gate {
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)\\])(:\\d+)?");

  private final @Nullable String token;

  Gate(InetSocketAddress address) {
    token = address.getAddress().isLoopbackAddress() ? null : newToken();
  }

  /** Returns what the page's URL must end in. */
  String query() {
    return token == null ? "" : "?token=" + token;
  }

  /** Returns why a request is refused, or null. */
  @Nullable String refusal(@Nullable String host, @Nullable String origin, String offeredToken) {
    if (origin != null && !origin.equals("http://" + host)) {
      return "requests from other sites are refused";
    }
    if (token == null) {
      return host != null && LOOPBACK_HOST.matcher(host).matches()
          ? null
          : "use the address that PanelTwin printed";
    }
    return MessageDigest.isEqual(token.getBytes(UTF_8), offeredToken.getBytes(UTF_8))
        ? null
        : "the token is missing or wrong; use the address that PanelTwin printed";
  }

  private static String newToken() {
    byte[] bytes = new byte[16];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}

package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.ProjectProperties.PASSWORD;
import static io.paneltwin.pages.format.properties.ProjectProperties.PASSWORD_SHA1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.apiguardian.api.API;

/** The password that locks a project's USB drive. */
@API(status = INTERNAL)
public final class Passwords {
  private Passwords() {}

  public static boolean locks(Node project) {
    return PASSWORD.isIn(project) || PASSWORD_SHA1.isIn(project);
  }

  /** Whether these bytes open the drive. Any do if it has no lock. */
  public static boolean opens(Node project, byte[] given) {
    return !locks(project)
        || (PASSWORD.isIn(project) && Arrays.equals(PASSWORD.of(project).getBytes(US_ASCII), given))
        || PASSWORD_SHA1.of(project).equalsIgnoreCase(sha1(given));
  }

  /** Returns the digest in lower-case hex, as Topway's editor stores it. */
  public static String sha1(byte[] password) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(password));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-1", e);
    }
  }
}

package io.paneltwin.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;

/** Whether a device is there, and this user may use it. */
public final class Access {
  private Access() {}

  /** Reports either way, and says whether all is well. */
  public static boolean check(Path device, String what, String ifMissing, Findings findings) {
    if (!Files.exists(device)) {
      findings.fault(what + ": there is no " + device, ifMissing);
      return false;
    }
    if (!Files.isWritable(device)) {
      findings.fault(what + ": no permission to use " + device, cure(device));
      return false;
    }
    findings.ok(what + ": " + device);
    return true;
  }

  private static String cure(Path device) {
    String rules =
        "install PanelTwin's Debian package, whose udev rules give the service access to it";
    try {
      String group = Files.readAttributes(device, PosixFileAttributes.class).group().getName();
      return group.equals("root")
          ? rules
          : "run \"sudo adduser "
              + System.getProperty("user.name")
              + " "
              + group
              + "\", and log in again";
    } catch (IOException e) {
      return rules;
    }
  }
}

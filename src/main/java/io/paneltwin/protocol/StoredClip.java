package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Speaker;
import io.paneltwin.flash.FlashStore;
import java.io.InputStream;
import org.apiguardian.api.API;

/** A sound or video file in flash. */
@API(status = INTERNAL)
public record StoredClip(FlashStore flash, String file) implements Speaker.Clip {
  @Override
  public String name() {
    return flash.origin(file);
  }

  @Override
  public InputStream open() {
    return flash.stream(file);
  }
}

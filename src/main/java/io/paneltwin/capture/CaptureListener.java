package io.paneltwin.capture;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Touch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.apiguardian.api.API;

/**
 * Hears a capture from start to end, on the reader's thread. Each side's bytes are a stream: a call
 * may hold part of a frame, or several. The arrays must not be changed.
 */
@API(status = INTERNAL)
public interface CaptureListener {
  void host(byte[] bytes) throws IOException, InterruptedException;

  /** What the module that was recorded sent. */
  default void module(byte[] bytes) throws IOException, InterruptedException {}

  /** Time has moved on to so many nanoseconds after the start. It never goes back. */
  default void timeIs(long nanos) throws IOException, InterruptedException {}

  // Only scripts have the rest.

  default void touch(int finger, Touch touch, int x, int y) throws InterruptedException {}

  default void key(int key, boolean down) throws InterruptedException {}

  default void setClock(LocalDateTime time) throws InterruptedException {}

  default void savePng(Path file) throws IOException, InterruptedException {}

  /** No bytes mean that nothing may have been sent. */
  default void expectSent(int line, byte[] bytes) throws InterruptedException {}

  default void expectText(int line, String text) throws InterruptedException {}

  default void expectPng(int line, Path file) throws IOException, InterruptedException {}
}

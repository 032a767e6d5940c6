package io.paneltwin.device;

/** Starts the threads that serve devices. None of them keeps the process alive. */
public final class Threads {
  /** Work that ends when it is interrupted. */
  public interface Work {
    void run() throws InterruptedException;
  }

  private Threads() {}

  public static Thread start(String name, Work work) {
    Runnable body =
        () -> {
          try {
            work.run();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        };
    Thread thread = new Thread(body, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}

package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;

/**
 * How a store's writers wait for the disk and for each other. A running module has its other work
 * go on meanwhile.
 */
@API(status = INTERNAL)
public interface Waiting {
  /** For a store that one thread uses. Nobody else could end the transaction that is in the way. */
  Waiting ALONE =
      new Waiting() {
        @Override
        public boolean mayQueue() {
          return false;
        }

        @Override
        public void during(Job job) throws IOException {
          job.run();
        }
      };

  /** Something slow, which touches nothing but the store. */
  interface Job {
    void run() throws IOException;
  }

  /** Whether the calling thread can wait for another's transaction to end. */
  boolean mayQueue();

  /** Runs a job on the calling thread. */
  void during(Job job) throws IOException;
}

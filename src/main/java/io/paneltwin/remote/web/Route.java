package io.paneltwin.remote.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;

/** Answers one kind of request. */
@API(status = INTERNAL)
public interface Route {
  void serve(Request request) throws IOException, InterruptedException;
}

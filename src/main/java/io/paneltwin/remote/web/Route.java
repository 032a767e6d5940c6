package io.paneltwin.remote.web;

import java.io.IOException;

/** Answers one kind of request. */
interface Route {
  void serve(Request request) throws IOException, InterruptedException;
}

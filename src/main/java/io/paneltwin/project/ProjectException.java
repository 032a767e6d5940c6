package io.paneltwin.project;

import java.io.IOException;
import java.util.List;

/** A project cannot be loaded. Each problem is one line that names its file and its cause. */
public final class ProjectException extends IOException {
  private static final long serialVersionUID = 1;

  ProjectException(List<String> problems) {
    super(String.join("\n", problems));
  }
}

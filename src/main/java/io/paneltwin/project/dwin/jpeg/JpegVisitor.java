package io.paneltwin.project.dwin.jpeg;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import org.apiguardian.api.API;

/** Takes the pictures of a library, one at a time and in the order in which they lie in it. */
@API(status = INTERNAL)
public interface JpegVisitor {
  /**
   * Takes one picture.
   *
   * @param size what the library says of it, which spares decoding it to find out
   * @param jpeg a standard JPEG, held in memory
   */
  void visit(int id, Size size, ProjectFile jpeg) throws IOException;
}

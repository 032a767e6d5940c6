package io.paneltwin.remote.web;

import io.paneltwin.device.Threads;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportReport;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.remote.ModuleHandle;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes a project's archive in pieces, each quick enough for the server's time limit, and imports
 * it.
 */
final class ProjectUpload {
  static final int MAX_ARCHIVE = 64 << 20;
  static final long MAX_UNPACKED = 512L << 20;
  static final int MAX_ENTRIES = 5000;

  private final ModuleHandle module;
  private final boolean mayWrite;
  private final List<String> report = Collections.synchronizedList(new ArrayList<>());
  private volatile String state = "idle";
  private volatile int percent;
  private @Nullable Path archive;

  ProjectUpload(ModuleHandle module, boolean mayWrite) {
    this.module = module;
    this.mayWrite = mayWrite;
  }

  void addTo(Map<String, Route> routes) {
    routes.put("POST /api/project", this::take);
    routes.put(
        "GET /api/project",
        request ->
            request.sendJson(
                Json.object(
                    "allowed", mayWrite,
                    "limit", MAX_ARCHIVE,
                    "state", state,
                    "percent", percent,
                    "report", List.of(report.toArray()))));
  }

  private synchronized void take(Request request) throws IOException {
    int offset = request.number("offset", "0", MAX_ARCHIVE);
    boolean more = request.number("more", "0", 1) == 1;
    boolean add = request.number("add", "0", 1) == 1;
    if (!mayWrite) {
      request.say(403, "uploads are refused; to allow them, turn on the setting remote-write");
      return;
    }
    if (state.equals("importing")
        || (offset > 0 && (archive == null || Files.size(archive) != offset))) {
      request.say(
          409,
          state.equals("importing")
              ? "another project is being imported"
              : "offset: that is not where the upload ends; start again");
      return;
    }
    Path file = archive == null ? Files.createTempFile("paneltwin", ".upload") : archive;
    archive = file;
    String fault = append(file, offset, request.body());
    if (fault != null) {
      archive = null;
      Files.delete(file);
      request.say(413, fault);
      return;
    }
    if (!more) {
      archive = null;
      report.clear();
      percent = 0;
      state = "importing";
      Threads.start("import", () -> install(file, add));
    }
    request.say(more ? 200 : 202, "ok");
  }

  /** Returns why the bytes could not be kept, or null. */
  private static @Nullable String append(Path file, int offset, InputStream body) {
    try (OutputStream out = new FileOutputStream(file.toFile(), offset > 0)) {
      byte[] piece = new byte[1 << 14];
      long length = offset;
      for (int count = body.read(piece); count >= 0; count = body.read(piece)) {
        length += count;
        if (length > MAX_ARCHIVE) {
          return "an archive can have at most " + (MAX_ARCHIVE >> 20) + " MB";
        }
        out.write(piece, 0, count);
      }
      return null;
    } catch (IOException e) {
      return "cannot keep the upload: " + Causes.of(e);
    }
  }

  private void install(Path file, boolean add) throws InterruptedException {
    String result = "failed";
    try {
      ProjectSource.requireSmallZip(file, MAX_ENTRIES, MAX_UNPACKED);
      ImportReport progress =
          new ImportReport(
              line -> say(line, file), true, (share, name) -> percent = (int) (100 * share));
      if (add) {
        module.installAdding(file, progress);
      } else {
        module.install(file, progress);
      }
      percent = 100;
      result = "done";
    } catch (IOException e) {
      // Marked, as a line feed in a name cannot be told here from one between two faults.
      Causes.of(e).lines().forEach(line -> say("fault   " + line, file));
    } catch (OutOfMemoryError e) {
      say("fault   out of memory; a picture is too large, and the store is unchanged", file);
    } finally {
      file.toFile().delete();
      state = result;
    }
  }

  /** A file's name may hold a line feed, which would start a false line in the report. */
  private void say(String line, Path file) {
    report.add(
        line.replace(file.toString(), "the upload").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?"));
  }
}

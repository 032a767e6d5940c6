package io.paneltwin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Requests to the console. */
public final class Web {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private Web() {}

  public static HttpResponse<String> get(String url) throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
  }

  public static HttpResponse<String> post(String url, byte[] body)
      throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(url))
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Uploads a project, and returns the report once the import has ended. */
  public static String upload(String url, byte[] zip) throws Exception {
    assertThat(post(url + "api/project", zip).statusCode()).isEqualTo(202);
    Running.until(() -> !get(url + "api/project").body().contains("importing"));
    return get(url + "api/project").body();
  }
}

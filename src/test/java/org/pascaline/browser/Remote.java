package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import org.pascaline.formats.Json;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/** One account at the API of a packaged server. */
record Remote(HttpClient http, String address, String authorization) {
  static final String PASSWORD = "a long password";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient PLAIN =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** As the auditor. */
  static Remote at(PackagedServer server) {
    return new Remote(PLAIN, server.address(), "").as(Role.AUDITOR);
  }

  /** Accounts are named for their roles. */
  Remote as(Role role) {
    return as(role, PASSWORD);
  }

  static Remote inDemo(PackagedServer server, Role role) {
    return at(server).as(role, Demo.PASSWORD);
  }

  private Remote as(Role role, String password) {
    byte[] credentials = (Demo.username(role) + ":" + password).getBytes(UTF_8);
    return new Remote(http, address, "Basic " + Base64.getEncoder().encodeToString(credentials));
  }

  Remote withToken(String secret) {
    return new Remote(http, address, "Bearer " + secret);
  }

  JsonNode get(String path) {
    return Json.parse(download(path));
  }

  byte[] download(String path) {
    return granted(send("GET", path, new byte[0]));
  }

  JsonNode post(String path) {
    return post(path, new byte[0]);
  }

  JsonNode post(String path, Object body) {
    return Json.parse(granted(send("POST", path, body)));
  }

  JsonNode put(String path, Object body) {
    return Json.parse(granted(send("PUT", path, body)));
  }

  /** Bytes go as they are, and anything else as JSON. */
  HttpResponse<byte[]> send(String method, String path, Object body) {
    try {
      byte[] bytes = body instanceof byte[] raw ? raw : JSON.writeValueAsBytes(body);
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create(address + "api/" + path))
              .timeout(Duration.ofMinutes(3))
              .header("Authorization", authorization)
              .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
      if (!(body instanceof byte[])) {
        request.header("Content-Type", "application/json");
      }
      return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] granted(HttpResponse<byte[]> response) {
    assertThat(response.statusCode())
        .as(() -> response.request() + ": " + new String(response.body(), UTF_8))
        .isBetween(200, 204);
    return response.body();
  }
}

package org.quietzone.gis.net;

import static java.lang.Math.max;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.quietzone.core.InputException;

/** Fetches over HTTP with time-outs, through the proxy of the environment or of the system. */
public final class Http {
  static {
    System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
  }

  private Http() {}

  /** Checks that an address that someone typed is one of the web. */
  public static URI address(String text) {
    try {
      URI address = new URI(text.strip());
      if (String.valueOf(address.getScheme()).matches("https?")
          && address.getHost() != null
          && address.getPort() <= 65_535) {
        return address;
      }
    } catch (URISyntaxException expected) {
      // The message below serves for this too.
    }
    throw new InputException(
        "\"" + text + "\" is not a web address. Give one that starts with https:// or http://.");
  }

  /**
   * The whole body, or nothing if the server says that there is no such thing.
   *
   * @param received hears the count of bytes so far, and may stop the transfer by throwing
   * @throws IOException for any other answer, a silence of {@code patience}, or a body cut short
   */
  public static Optional<byte[]> get(
      URI address, Duration patience, int maxBytes, IntConsumer received) throws IOException {
    Optional<Proxy> proxy = proxy(address, System.getenv());
    HttpURLConnection link =
        (HttpURLConnection)
            (proxy.isPresent()
                ? address.toURL().openConnection(proxy.get())
                : address.toURL().openConnection());
    link.setConnectTimeout((int) patience.toMillis());
    link.setReadTimeout((int) patience.toMillis());
    link.setRequestProperty("User-Agent", "Quietzone");
    try {
      int status = link.getResponseCode();
      if (status == HttpURLConnection.HTTP_NOT_FOUND) {
        link.disconnect();
        return Optional.empty();
      }
      if (status != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + status);
      }
      return Optional.of(body(link, maxBytes, received));
    } catch (IOException | RuntimeException e) {
      link.disconnect();
      throw e;
    }
  }

  private static byte[] body(HttpURLConnection link, int maxBytes, IntConsumer received)
      throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = link.getInputStream()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        body.write(buffer, 0, count);
        if (max(body.size(), link.getContentLengthLong()) > maxBytes) {
          throw new IOException("the answer is larger than " + (maxBytes >> 20) + " MiB");
        }
        received.accept(body.size());
      }
    }
    if (body.size() < link.getContentLengthLong()) {
      throw new EOFException("the transfer was cut short");
    }
    return body.toByteArray();
  }

  /** What https_proxy, http_proxy and no_proxy say, which Java itself does not read. */
  static Optional<Proxy> proxy(URI address, Map<String, String> environment) {
    UnaryOperator<String> variable =
        name ->
            environment
                .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    String host = address.getHost();
    if (host.matches("localhost|127(\\.\\d+){3}|\\[::1]")
        || Arrays.stream(variable.apply("no_proxy").split("[,\\s]+"))
            .anyMatch(
                entry ->
                    entry.equals("*")
                        || ("." + host).endsWith("." + entry.replaceAll("^\\*?\\.", "")))) {
      return Optional.of(Proxy.NO_PROXY);
    }
    return Optional.of(variable.apply(address.getScheme() + "_proxy"))
        .filter(text -> !text.isEmpty())
        .map(text -> address(text.contains("://") ? text : "http://" + text))
        .map(
            via ->
                new Proxy(
                    Proxy.Type.HTTP,
                    InetSocketAddress.createUnresolved(
                        via.getHost(), via.getPort() < 0 ? 80 : via.getPort())));
  }
}

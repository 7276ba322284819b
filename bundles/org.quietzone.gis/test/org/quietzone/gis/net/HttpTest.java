package org.quietzone.gis.net;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.quietzone.core.InputException;

class HttpTest {
  @Test
  void theEnvironmentChoosesTheProxy() {
    URI address = URI.create("https://tiles.example.org/a");
    assertEquals(Optional.empty(), Http.proxy(address, Map.of("http_proxy", "proxy.example:1")));
    assertEquals(
        InetSocketAddress.createUnresolved("proxy.example", 3128),
        Http.proxy(address, Map.of("HTTPS_PROXY", "proxy.example:3128", "no_proxy", "ample.org"))
            .orElseThrow()
            .address());
    assertEquals(
        Optional.of(Proxy.NO_PROXY),
        Http.proxy(
            address, Map.of("https_proxy", "proxy.example:3128", "no_proxy", "a, .example.org")));
  }

  @Test
  void onlyWebAddressesAreTaken() {
    assertThrows(InputException.class, () -> Http.address("file:///tiles"));
  }
}

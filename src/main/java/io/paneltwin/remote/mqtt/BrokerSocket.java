package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.project.Causes;
import io.paneltwin.remote.Broker;
import io.paneltwin.text.SavedText;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.jspecify.annotations.Nullable;

/**
 * An open connection to the broker, plain or TLS. It is ours, so that packets can be sorted before
 * Paho sees them.
 */
final class BrokerSocket implements NetworkModule, Closeable {
  private static final int CONNECT_MILLIS = 10_000;

  private final Broker broker;
  private final Socket socket = new Socket();
  private final CompletableFuture<Boolean> loginSent = new CompletableFuture<>();
  private final Runnable onLost;
  private final IncomingPackets in;
  private final OutputStream out;

  /** Closing it runs {@code onLost} if the broker has accepted the login. */
  BrokerSocket(Broker broker, @Nullable Path ca, IncomingPackets.Listener listener, Runnable onLost)
      throws IOException {
    this.broker = broker;
    this.onLost = onLost;
    try {
      if (ca != null && !broker.tls()) {
        throw new IOException("mqtt-ca is set, so the URL must start with mqtts://");
      }
      SSLContext context = broker.tls() ? context(ca) : null;
      socket.connect(new InetSocketAddress(broker.host(), broker.port()), CONNECT_MILLIS);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(CONNECT_MILLIS);
      Socket talker = context == null ? socket : secure(context, ca != null);
      talker.setSoTimeout(0);
      in =
          new IncomingPackets(
              new AfterLogin(talker.getInputStream()), CommandRunner.MAX_IMAGE, listener);
      out = new NotingLogin(talker.getOutputStream());
    } catch (IOException e) {
      socket.close();
      throw e instanceof UnknownHostException ? new IOException("the host is not known", e) : e;
    }
  }

  @Override
  public void start() {}

  @Override
  public InputStream getInputStream() {
    return in;
  }

  @Override
  public OutputStream getOutputStream() {
    return out;
  }

  @Override
  public String getServerURI() {
    return broker.toString();
  }

  @Override
  public void stop() {
    close();
  }

  /** Closes the socket beneath any TLS, whose own close would wait for a stalled write. */
  @Override
  public void close() {
    loginSent.complete(false);
    if (in.isAccepted()) {
      onLost.run();
    }
    try {
      socket.close();
    } catch (IOException ignored) {
      // It is of no further use either way.
    }
  }

  private Socket secure(SSLContext context, boolean ownCa) throws IOException {
    SSLSocket secure =
        (SSLSocket)
            context.getSocketFactory().createSocket(socket, broker.host(), broker.port(), true);
    SSLParameters parameters = secure.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    secure.setSSLParameters(parameters);
    try {
      secure.startHandshake();
    } catch (IOException e) {
      throw new IOException(ConnectionFaults.ofHandshake(e, broker, ownCa), e);
    }
    return secure;
  }

  private static SSLContext context(@Nullable Path ca) throws IOException {
    try {
      if (ca == null) {
        return SSLContext.getDefault();
      }
      // DER starts with a sequence. Anything else is PEM, which an editor may have saved again.
      byte[] file = Files.readAllBytes(ca);
      byte[] content =
          file.length > 0 && file[0] == 0x30 ? file : SavedText.decode(file).getBytes(UTF_8);
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(content))) {
        trusted.setCertificateEntry("ca" + trusted.size(), certificate);
      }
      if (trusted.size() == 0) {
        throw new IOException("it holds no certificate");
      }
      TrustManagerFactory managers =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      managers.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers.getTrustManagers(), null);
      return context;
    } catch (IOException e) {
      throw new IOException("cannot use mqtt-ca " + ca + ": " + Causes.of(e), e);
    } catch (GeneralSecurityException e) {
      throw new IOException("cannot use mqtt-ca " + ca + ": " + e.getMessage(), e);
    }
  }

  /**
   * Holds reading back until Paho has started all its threads and sent the login. If a peer hangs
   * up before that, the thread that starts the others waits for ever, one more for each attempt.
   */
  private final class AfterLogin extends FilterInputStream {
    AfterLogin(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      loginSent.join();
      return super.read(into, offset, length);
    }
  }

  private final class NotingLogin extends FilterOutputStream {
    NotingLogin(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      loginSent.complete(true);
      this.out.write(bytes, offset, length);
    }
  }
}

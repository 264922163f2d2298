package dev.propwire.bench;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets the forks of one row run their iterations in turn, over loopback connections. On a shared
 * machine the speed drifts by more than the differences of interest; short turns put the same drift
 * on every contender, while each keeps a JVM of its own.
 */
final class Turns implements Closeable {
  static final String PORT_PROPERTY = "propwire.turns";

  private static @Nullable Socket toReport;

  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> forks = new ArrayList<>();

  Turns() throws IOException {
    server.setSoTimeout(200);
  }

  int port() {
    return server.getLocalPort();
  }

  /** In a fork: ends its turn, and waits for the next. Does nothing if JMH was started directly. */
  static synchronized void await() throws IOException {
    Integer port = Integer.getInteger(PORT_PROPERTY);
    if (port != null) {
      if (toReport == null) {
        toReport = new Socket(InetAddress.getLoopbackAddress(), port);
        toReport.setTcpNoDelay(true);
      }
      toReport.getOutputStream().write(0);
      toReport.getInputStream().read();
    }
  }

  /** Waits for all forks, unless one has failed, and then gives each its turns. */
  void conduct(int forkCount, int turns, java.util.function.BooleanSupplier failed)
      throws IOException {
    while (forks.size() < forkCount) {
      try {
        Socket fork = server.accept();
        forks.add(fork);
        fork.setTcpNoDelay(true);
        fork.getInputStream().read();
      } catch (SocketTimeoutException e) {
        if (failed.getAsBoolean()) {
          return;
        }
      }
    }
    for (int turn = 0; turn < turns; turn++) {
      for (Socket fork : forks) {
        fork.getOutputStream().write(0);
        fork.getInputStream().read();
      }
    }
  }

  /** Lets all forks run freely, to their end. */
  @Override
  public void close() throws IOException {
    for (Socket fork : forks) {
      fork.shutdownOutput();
    }
    server.close();
  }
}

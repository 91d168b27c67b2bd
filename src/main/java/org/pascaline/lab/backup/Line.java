package org.pascaline.lab.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pascaline.metrology.Refusal;

/**
 * Carries a backup from the server, which has H2's file locked, to the command. It is a Unix-domain
 * socket in the data folder, so only who may read the database can call.
 *
 * <p>The server sends blocks, each behind its length, and then 0; or -1 and why it failed. The
 * command answers where it has put the file.
 */
final class Line implements AutoCloseable {
  private static final String FOLDER = "socket";
  private static final String SOCKET = "backup";

  /** In bytes, on the strictest system. */
  private static final int LONGEST_ADDRESS = 100;

  private static final int END = 0;
  private static final int FAILED = -1;

  private final SocketChannel channel;
  private final DataInputStream in;
  private final DataOutputStream out;

  private interface Use<T> {
    T of(UnixDomainSocketAddress address) throws IOException;
  }

  Line(SocketChannel channel) {
    this.channel = channel;
    in = new DataInputStream(Channels.newInputStream(channel));
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
  }

  /** In place of the socket that an earlier server has left. */
  static ServerSocketChannel listen(DataFolder folder) throws IOException {
    DataFolder.createForOwner(folder.path().resolve(FOLDER));
    remove(folder);
    return at(
        folder, address -> ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(address));
  }

  static void remove(DataFolder folder) throws IOException {
    Files.deleteIfExists(folder.path().resolve(FOLDER).resolve(SOCKET));
  }

  /** Empty if no server listens. */
  static Optional<Line> call(DataFolder folder) {
    try {
      return Optional.of(new Line(at(folder, SocketChannel::open)));
    } catch (IOException | UnsupportedOperationException nobody) {
      return Optional.empty();
    }
  }

  /** A folder whose path is too long for a socket's address is reached through a link. */
  private static <T> T at(DataFolder folder, Use<T> use) throws IOException {
    Path socket = folder.path().resolve(FOLDER).resolve(SOCKET);
    if (socket.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS) {
      return use.of(UnixDomainSocketAddress.of(socket));
    }
    Path near = Files.createTempDirectory("pascaline");
    Path link = near.resolve(FOLDER);
    try {
      Files.createSymbolicLink(link, folder.path().resolve(FOLDER));
      return use.of(UnixDomainSocketAddress.of(link.resolve(SOCKET)));
    } finally {
      Files.deleteIfExists(link);
      Files.delete(near);
    }
  }

  /** Returns where the command has put it. */
  String send(NewFile.Content backup) throws IOException {
    OutputStream blocks = new BufferedOutputStream(new Blocks(), 1 << 16);
    try {
      backup.writeTo(blocks);
    } catch (Refusal refusal) {
      out.writeInt(FAILED);
      out.writeUTF(requireNonNull(refusal.getMessage()));
      out.flush();
      throw refusal;
    }
    blocks.flush();
    out.writeInt(END);
    out.flush();
    return in.readUTF();
  }

  void receive(OutputStream file) throws IOException {
    try {
      for (int length = in.readInt(); length != END; length = in.readInt()) {
        if (length == FAILED) {
          throw new Refusal(in.readUTF());
        }
        file.write(in.readNBytes(length));
      }
    } catch (EOFException e) {
      throw new Refusal("The server stopped during the backup. Nothing was written.", e);
    }
  }

  /** Waits until the server has entered the backup in the audit trail, or has gone. */
  void confirm(Path file) {
    try {
      out.writeUTF(file.toAbsolutePath() + ", by " + System.getProperty("user.name"));
      out.flush();
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException gone) {
      // The backup is complete without that entry.
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private final class Blocks extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      if (length > 0) {
        out.writeInt(length);
        out.write(bytes, from, length);
      }
    }
  }
}

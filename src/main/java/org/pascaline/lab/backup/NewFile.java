package org.pascaline.lab.backup;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.util.List;

/** A file that is its owner's alone, appears whole or not at all, and replaces no other. */
final class NewFile {
  private NewFile() {}

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  static void write(Path file, Content content) throws IOException {
    Path draft = draftOf(file, content);
    try {
      publish(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Beside the file, under another name. The caller deletes it. */
  static Path draftOf(Path file, Content content) throws IOException {
    // On POSIX a temporary file is its owner's alone from the start.
    Path draft = Files.createTempFile(folderOf(file), "pascaline-", ".part");
    draft.toFile().deleteOnExit();
    AclFileAttributeView windows = Files.getFileAttributeView(draft, AclFileAttributeView.class);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
      if (windows != null) {
        windows.setAcl(
            List.of(
                AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(windows.getOwner())
                    .setPermissions(AclEntryPermission.values())
                    .build()));
      }
      content.writeTo(out);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
    return draft;
  }

  /** Brings the draft to the disk, and gives it the file's name. The caller deletes the draft. */
  static void publish(Path draft, Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    try {
      // A move looks first and renames then; a link is refused in one step.
      Files.createLink(file, draft);
    } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
      Files.move(draft, file);
    }
    if (DataFolder.isPosix(file)) {
      try (FileChannel names = FileChannel.open(folderOf(file))) {
        names.force(true);
      }
    }
  }

  static Path folderOf(Path file) {
    return requireNonNull(file.toAbsolutePath().getParent());
  }
}

package org.masa.cli.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file whole or not at all, keeping its permissions and the symbolic links to it. */
final class AtomicFile {
    private static final int MAX_LINKS = 40;

    private AtomicFile() {}

    /** Fails if {@link #write} would, as far as that can be known without writing. */
    static void checkWritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        if (!isDevice(file)) {
            Files.delete(Files.createFile(draftBeside(followLinks(file))));
        }
    }

    static void write(Path file, byte[] content) throws IOException {
        if (isDevice(file)) {
            Files.write(file, content, StandardOpenOption.APPEND);
            return;
        }
        Path target = followLinks(file);
        Path draft = draftBeside(target);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyOwnership(target, draft);
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A device or a pipe takes bytes, and must not be replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".masa-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static void copyOwnership(Path from, Path to) throws IOException {
        PosixFileAttributeView draft = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (draft == null || !Files.exists(from)) {
            return;
        }
        PosixFileAttributes earlier = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            draft.setPermissions(earlier.permissions());
            draft.setGroup(earlier.group());
            draft.setOwner(earlier.owner());
        } catch (IOException refused) {
            // Only root may give a file away, and some file systems have no permissions. The content matters more.
        }
    }
}

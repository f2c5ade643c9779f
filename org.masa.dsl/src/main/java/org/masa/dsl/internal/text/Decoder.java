package org.masa.dsl.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns the bytes of a text file into text, whichever way an editor or a spreadsheet saved it. */
public final class Decoder {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Decoder() {}

    /** A file's text, without its byte-order mark, and how it was saved. */
    public record Decoded(String text, Charset charset, boolean byteOrderMark) {
        /** Returns other text as bytes, saved the same way. */
        public byte[] encode(String other) {
            return (byteOrderMark ? BYTE_ORDER_MARK + other : other).getBytes(charset);
        }
    }

    /** The bytes are no text. The message is a clause that says why, such as "it is a binary file, not text". */
    public static final class NotTextException extends Exception {
        private static final long serialVersionUID = 1;

        NotTextException(String reason) {
            super(reason);
        }
    }

    /** Goes by the byte-order mark. Without one: UTF-16 if zero bytes show it, else UTF-8 if valid, else Windows-1252. */
    public static Decoded decode(byte[] bytes) throws NotTextException {
        Decoded decoded = guess(bytes);
        if (looksBinary(decoded.text())) {
            throw binary();
        }
        return decoded;
    }

    private static Decoded guess(byte[] bytes) throws NotTextException {
        for (Charset charset : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                String text = strictly(bytes, mark.length, charset)
                        .orElseThrow(
                                () -> new NotTextException("it is binary, or damaged " + charset.name() + " text"));
                return new Decoded(text, charset, true);
            }
        }
        for (Charset charset : unmarkedCandidates(bytes)) {
            Optional<String> text = strictly(bytes, 0, charset);
            if (text.isPresent()) {
                return new Decoded(text.get(), charset, false);
            }
            if (charset.equals(StandardCharsets.UTF_8)) {
                refuseDamagedUtf8(bytes);
            }
        }
        throw binary();
    }

    /** Text that is mostly UTF-8 would have all its accents garbled if read as Windows-1252. */
    private static void refuseDamagedUtf8(byte[] bytes) throws NotTextException {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long bad = text.chars().filter(c -> c == REPLACEMENT).count();
        long good = text.chars().filter(c -> c > 0x7F).count() - bad;
        if (good >= bad && !looksBinary(text)) {
            int line = new LineIndex(text).lineOf(text.indexOf(REPLACEMENT));
            throw new NotTextException("it is UTF-8, but line " + line + " has a character in another encoding");
        }
    }

    /** In UTF-16, the high byte of every space, digit and Latin letter is zero. */
    private static List<Charset> unmarkedCandidates(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most > bytes.length / 8 && Math.min(zeros[0], zeros[1]) <= most / 8) {
            return List.of(zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return List.of(StandardCharsets.UTF_8, WINDOWS_1252);
    }

    private static Optional<String> strictly(byte[] bytes, int from, Charset charset) {
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, bytes.length - from))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** A stray control character is left for the reader to point at. */
    private static boolean looksBinary(String text) {
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0) {
                return true;
            }
            if (c < ' ' && !Character.isWhitespace(c)) {
                controls++;
            }
        }
        return controls > 2 + text.length() / 20;
    }

    private static NotTextException binary() {
        return new NotTextException("it is a binary file, not text");
    }
}

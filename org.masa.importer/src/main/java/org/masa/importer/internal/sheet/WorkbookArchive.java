package org.masa.importer.internal.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.masa.importer.internal.outcome.ImportException;

/** The parts of an xlsx file, for what the reading library leaves out: merged ranges, the types of cells, a limit on the size. */
final class WorkbookArchive {
    private static final int MOST_MEGABYTES = 256;
    private static final String FOLDER = "/xl/";

    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c(?:\\s[^<>]*?)?\\st=)[\"']d[\"']");

    private final byte[] content;
    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    WorkbookArchive(byte[] content) throws IOException {
        this.content = content;
        int room = MOST_MEGABYTES << 20;
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(room);
                    room -= part.length;
                    if (room == 0) {
                        throw new ImportException("The workbook unpacks to more than " + MOST_MEGABYTES
                                + " MB. Save the task table in a file of its own.");
                    }
                    parts.put("/" + entry.getName(), part);
                }
            }
        }
    }

    boolean hasStyles() {
        return parts.containsKey(FOLDER + "styles.xml");
    }

    List<CellRangeAddress> mergedRanges(String sheetId) throws XMLStreamException {
        return attributes(sheetPart(sheetId), "mergeCell", xml -> true, "ref").stream()
                .map(CellRangeAddress::valueOf)
                .toList();
    }

    /** Returns the addresses of the cells of a type: {@code str} for a formula's text, {@code d} for an ISO date. */
    Set<String> cellsOfType(String sheetId, String type) throws XMLStreamException {
        return Set.copyOf(attributes(sheetPart(sheetId), "c", having("t", type), "r"));
    }

    /** Returns the file with its ISO dates marked as text, since the library fails on their own type. */
    byte[] readable() throws IOException {
        if (parts.values().stream()
                .noneMatch(
                        part -> ISO_DATE.matcher(new String(part, ISO_8859_1)).find())) {
            return content;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey().substring(1)));
                String xml = new String(part.getValue(), ISO_8859_1);
                zip.write(ISO_DATE.matcher(xml).replaceAll("$1\"str\"").getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private String sheetPart(String sheetId) throws XMLStreamException {
        List<String> targets =
                attributes(FOLDER + "_rels/workbook.xml.rels", "Relationship", having("Id", sheetId), "Target");
        return URI.create(FOLDER).resolve(targets.get(0)).getPath();
    }

    private static Predicate<XMLStreamReader> having(String attribute, String value) {
        return xml -> value.equals(xml.getAttributeValue(null, attribute));
    }

    /** Returns one attribute of the chosen elements of a part. */
    private List<String> attributes(String part, String element, Predicate<XMLStreamReader> chosen, String attribute)
            throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml =
                factory.createXMLStreamReader(new ByteArrayInputStream(parts.getOrDefault(part, new byte[0])));
        List<String> found = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT
                    && xml.getLocalName().equals(element)
                    && chosen.test(xml)) {
                Optional.ofNullable(xml.getAttributeValue(null, attribute)).ifPresent(found::add);
            }
        }
        return found;
    }
}

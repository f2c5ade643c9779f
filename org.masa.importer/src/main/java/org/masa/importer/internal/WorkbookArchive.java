package org.masa.importer.internal;

import java.io.ByteArrayInputStream;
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
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** The parts of an xlsx file, for what the reading library leaves out: merged ranges, the types of formulas, a limit on the size. */
final class WorkbookArchive {
    private static final int MOST_MEGABYTES = 256;
    private static final String FOLDER = "/xl/";

    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    WorkbookArchive(byte[] content) throws IOException {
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

    /** Returns the addresses of formulas whose stored result is text. */
    Set<String> textFormulas(String sheetId) throws XMLStreamException {
        return Set.copyOf(attributes(sheetPart(sheetId), "c", having("t", "str"), "r"));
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

package org.masa.cli.internal.importing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** The parts of an xlsx file, for what the reading library leaves out: merged ranges, and a limit on the size. */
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
        String target = elements(FOLDER + "_rels/workbook.xml.rels", "Relationship").stream()
                .filter(relation -> sheetId.equals(relation.get("Id")))
                .map(relation -> relation.getOrDefault("Target", ""))
                .findFirst()
                .orElseThrow();
        return elements(URI.create(FOLDER).resolve(target).getPath(), "mergeCell").stream()
                .map(merge -> CellRangeAddress.valueOf(merge.getOrDefault("ref", "")))
                .toList();
    }

    /** Returns the attributes of each element of one name. */
    private List<Map<String, String>> elements(String part, String name) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(parts.getOrDefault(part, new byte[0])));
        List<Map<String, String>> found = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(name)) {
                found.add(IntStream.range(0, xml.getAttributeCount())
                        .boxed()
                        .collect(Collectors.toMap(xml::getAttributeLocalName, xml::getAttributeValue)));
            }
        }
        return found;
    }
}

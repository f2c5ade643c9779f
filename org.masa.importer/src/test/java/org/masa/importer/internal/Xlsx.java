package org.masa.importer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks part by part, since writing libraries cannot store a formula's result. */
final class Xlsx {
    private static final String ROOT = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns='" + ROOT + "spreadsheetml/2006/main'";
    private static final String RELATIONS = ROOT + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    record Formatted(double value, String format) {}

    /** A cell's attributes and content, as XML. */
    record Raw(String attributes, String content) {}

    private final List<String> formats = new ArrayList<>();
    private final Map<String, String> sheets = new LinkedHashMap<>();

    static List<Object> row(Object... cells) {
        return List.of(cells);
    }

    Xlsx sheet(String name, List<List<Object>> rows, String... merged) {
        String data = each(
                rows.size(),
                r -> "<row r='" + (r + 1) + "'>"
                        + each(
                                rows.get(r).size(),
                                c -> cell(
                                        (char) ('A' + c) + "" + (r + 1),
                                        rows.get(r).get(c))) + "</row>");
        String merges = each(merged.length, i -> "<mergeCell ref='" + merged[i] + "'/>");
        sheets.put(
                name,
                "<worksheet" + MAIN + "><cols><col min='1' max='8' width='20' customWidth='1'/></cols>"
                        + "<sheetData>" + data + "</sheetData>"
                        + (merges.isEmpty() ? "" : "<mergeCells>" + merges + "</mergeCells>")
                        + "</worksheet>");
        return this;
    }

    private String cell(String address, Object value) {
        Raw raw;
        if (value instanceof Raw given) {
            raw = given;
        } else if (value instanceof Formatted formatted) {
            formats.add(formatted.format());
            raw = new Raw("s='" + formats.size() + "'", "<v>" + formatted.value() + "</v>");
        } else if (value instanceof Number) {
            raw = new Raw("", "<v>" + value + "</v>");
        } else {
            raw = value.equals("") ? new Raw("", "") : new Raw("t='inlineStr'", "<is><t>" + value + "</t></is>");
        }
        return "<c r='" + address + "' " + raw.attributes() + ">" + raw.content() + "</c>";
    }

    byte[] bytes() {
        List<String> names = List.copyOf(sheets.keySet());
        int count = names.size();
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='" + ROOT + "package/2006/content-types'>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + override("workbook", "sheet.main") + override("styles", "styles")
                        + each(count, i -> override("worksheets/sheet" + i, "worksheet")) + "</Types>");
        parts.put("_rels/.rels", relations(relation("book", "officeDocument", "xl/workbook")));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                relations(relation("styles", "styles", "styles")
                        + each(count, i -> relation("s" + i, "worksheet", "worksheets/sheet" + i))));
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><sheets>"
                        + each(
                                count,
                                i -> "<sheet name='" + names.get(i) + "' sheetId='" + (i + 1) + "' r:id='s" + i + "'/>")
                        + "</sheets></workbook>");
        parts.put("xl/styles.xml", styles());
        IntStream.range(0, count).forEach(i -> parts.put("xl/worksheets/sheet" + i + ".xml", sheets.get(names.get(i))));
        return zip(parts);
    }

    private String styles() {
        String codes =
                each(formats.size(), i -> "<numFmt numFmtId='" + (164 + i) + "' formatCode='" + formats.get(i) + "'/>");
        return "<styleSheet" + MAIN + ">" + (codes.isEmpty() ? "" : "<numFmts>" + codes + "</numFmts>")
                + "<fonts><font><sz val='11'/></font></fonts><fills><fill><patternFill patternType='none'/></fill></fills>"
                + "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf numFmtId='0'/>"
                + each(formats.size(), i -> "<xf numFmtId='" + (164 + i) + "'/>") + "</cellXfs>"
                + "<cellStyles><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles></styleSheet>";
    }

    private static String override(String part, String type) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPE + type + "+xml'/>";
    }

    private static String relations(String content) {
        return "<Relationships xmlns='" + ROOT + "package/2006/relationships'>" + content + "</Relationships>";
    }

    private static String relation(String id, String type, String part) {
        return "<Relationship Id='" + id + "' Type='" + RELATIONS + "/" + type + "' Target='" + part + ".xml'/>";
    }

    private static String each(int count, IntFunction<String> xml) {
        return IntStream.range(0, count).mapToObj(xml).collect(Collectors.joining());
    }

    private static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(java.time.LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}

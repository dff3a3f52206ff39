package org.nacre.cad.occt;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks that an IGES file has all its records, since OpenCASCADE takes a part of a file for the whole. A record has
 * 80 columns, and ends with the letter of its section and its number in it. The last record counts the others.
 */
final class IgesRecords {
    private static final int WIDTH = 80;
    private static final int TAG_WIDTH = 8;
    private static final String SECTIONS = "SGDP";
    private static final Pattern FIRST = Pattern.compile("(?m)^[^\n]{0,72}[SG][ 0]{6}1(?= *$|.{72}[SG][ 0]{6}\\d)");
    private static final Pattern TAG = Pattern.compile("([SGDPT]) *(\\d{1,7})");
    private static final Pattern COUNT = Pattern.compile("([SGDP]) *(\\d{1,7})");

    private IgesRecords() {}

    /** Whether the beginning of a text holds a first record. */
    static boolean startIn(String head) {
        return FIRST.matcher(head).find();
    }

    /** The records from the first to the terminate record, one on each line. */
    static String complete(String text) throws Refusal {
        Matcher first = FIRST.matcher(text);
        List<String> lines = lines(first.find() ? text.substring(first.start()) : text);
        StringBuilder records = new StringBuilder(text.length());
        int[] counts = new int[SECTIONS.length()];
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int dataEnd = Math.max(0, line.length() - TAG_WIDTH);
            Matcher tag = TAG.matcher(line.substring(dataEnd));
            if (!tag.matches()) {
                if (i == lines.size() - 1) {
                    break;
                }
                throw new Refusal("it is damaged: record " + (i + 1) + " does not end with its section and number");
            }
            records.append(line, 0, dataEnd).append(" ".repeat(Math.max(0, WIDTH - line.length())));
            records.append(tag.group()).append('\n');
            if (tag.group(1).equals("T")) {
                compare(counts, line.substring(0, dataEnd));
                return records.toString();
            }
            counts[SECTIONS.indexOf(tag.group(1))]++;
        }
        throw new Refusal("it is cut short: it does not end with the IGES terminate record");
    }

    /** The lines that are not blank. Some systems write records with nothing between them. */
    private static List<String> lines(String text) {
        List<String> lines = text.lines()
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.size() > 1) {
            return lines;
        }
        List<String> records = new ArrayList<>();
        for (int at = 0; at < text.length(); at += WIDTH) {
            records.add(text.substring(at, Math.min(text.length(), at + WIDTH)));
        }
        return records;
    }

    /** Exporters are careless in counting the two header sections, which hold no geometry. */
    private static void compare(int[] counts, String terminate) throws Refusal {
        Matcher count = COUNT.matcher(terminate);
        while (count.find()) {
            int section = SECTIONS.indexOf(count.group(1));
            int declared = Integer.parseInt(count.group(2));
            if (section >= SECTIONS.indexOf('D') && counts[section] < declared) {
                throw new Refusal("records are missing: section " + count.group(1) + " has " + counts[section]
                        + " of its " + declared);
            }
        }
    }
}

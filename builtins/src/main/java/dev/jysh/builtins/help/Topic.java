package dev.jysh.builtins.help;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What is known about one thing that a name stands for. A part that it lacks is empty.
 *
 * @param facts short lines by their headings, in order
 */
record Topic(Map<String, String> facts, String signature, String doc, String source, String file) {
    /** With {@code detailed}, the source stands in place of the doc, which is part of it. */
    String describe(boolean detailed) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Signature", signature);
        lines.putAll(facts);
        lines.put("File", file);
        StringBuilder text = new StringBuilder();
        lines.forEach(
                (heading, fact) -> text.append(fact.isEmpty() ? "" : String.format("%-11s%s%n", heading + ":", fact)));
        String body = detailed && !source.isEmpty() ? source : doc;
        return (text + (text.length() == 0 ? "" : "\n") + body).stripTrailing();
    }
}

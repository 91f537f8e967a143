package org.panelbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Optics;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Records;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Section;
import org.panelbench.spec.Strap;

/**
 * One field of a spec, found by walking the model, so that a new field is checked without a new rule.
 *
 * @param path as in {@link org.panelbench.spec.Finding.Value}
 * @param name in words, with its owner: "VDD power"
 */
record SpecValue(String path, String name, String unit, @Nullable Object value, Section section, String field) {
    private static final Set<String> NOT_VALUES = Set.of("about", "source");
    private static final Set<String> SELF_EXPLAINING = Set.of("display", "mechanical", "optics", "packing");

    static List<SpecValue> all(Panel panel) {
        List<SpecValue> values = new ArrayList<>();
        members(panel).forEach((field, member) -> {
            if (member instanceof Section section) {
                walk(
                        section,
                        section,
                        field,
                        SELF_EXPLAINING.contains(field)
                                ? ""
                                : FieldName.of(field).words(),
                        values);
            } else if (member instanceof List<?> items) {
                for (Object item : items) {
                    if (item instanceof Section section) {
                        walk(section, section, field + "." + nameOf(section), nameOf(section), values);
                    }
                }
            }
        });
        return values;
    }

    /** A record's components in order; those that are not stated hold null. */
    static Map<String, @Nullable Object> members(Object holder) {
        Map<String, @Nullable Object> members = Records.members(holder);
        members.keySet().removeAll(NOT_VALUES);
        return members;
    }

    /** Whether the value, or one of its columns, has this status. */
    boolean is(Remark.Status status) {
        return section.remark(field).status() == status
                || Stream.of(Column.values())
                        .anyMatch(column -> section.remark(column.key(field)).status() == status);
    }

    static String nameOf(Section item) {
        return item instanceof Strap strap
                ? strap.symbol()
                : String.valueOf(members(item).get("name"));
    }

    private static void walk(Object holder, Section section, String path, String owner, List<SpecValue> values) {
        members(holder).forEach((field, member) -> {
            FieldName words = FieldName.of(field);
            String name = (owner + " " + words.words()).strip();
            values.add(new SpecValue(path + "." + field, name, words.unit(), member, section, field));
            if (member instanceof Section inner) {
                walk(inner, inner, path + "." + field, name, values);
            } else if (member instanceof Optics.Chromaticity colour) {
                walk(colour, section, path + "." + field, name, values);
            }
        });
    }
}

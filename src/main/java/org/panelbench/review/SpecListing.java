package org.panelbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Optics;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Section;
import org.panelbench.spec.Size;
import org.panelbench.spec.Strap;

/** All that a spec holds, in words, each value with its source. Values that are simply not stated are left out. */
public final class SpecListing {
    private SpecListing() {}

    /** A section, or one item of a list of sections. It has no rows where the spec states nothing. */
    public record Group(String title, String source, List<Row> rows) {}

    public record Row(String label, String text, String source, List<String> notes) {
        Row(String label, String text, String source) {
            this(label, text, source, List.of());
        }
    }

    public static List<Group> of(Panel panel) {
        List<Group> groups = new ArrayList<>();
        SpecValue.members(panel).forEach((field, member) -> {
            String title = label(field);
            if (member instanceof Section section) {
                groups.add(new Group(title, section.source(), rows("", section)));
            } else if (member instanceof List<?> items) {
                if (!items.isEmpty() && items.get(0) instanceof Section) {
                    items.stream()
                            .map(Section.class::cast)
                            .forEach(item -> groups.add(
                                    new Group(title + ": " + SpecValue.nameOf(item), item.source(), rows("", item))));
                } else {
                    groups.add(new Group(
                            title,
                            "",
                            items.stream()
                                    .map(item -> ItemRows.of(title, item, ""))
                                    .toList()));
                }
            }
        });
        return groups;
    }

    private static List<Row> rows(String owner, Section section) {
        List<Row> rows = new ArrayList<>();
        SpecValue.members(section).forEach((field, member) -> {
            String label = owner.isEmpty()
                    ? label(field)
                    : owner + " " + FieldName.of(field).words();
            if (member instanceof Section inner) {
                List<Row> own = rows(label, inner);
                rows.addAll(own);
                remarkRow(label, field, section, !own.isEmpty()).ifPresent(rows::add);
            } else if (member instanceof Optics.Chromaticity colour) {
                rows.addAll(field(label + " x", field + ".x", colour.x(), section));
                rows.addAll(field(label + " y", field + ".y", colour.y(), section));
            } else if (!field.equals("name") && !field.equals("symbol")) {
                rows.addAll(field(label, field, member, section));
            }
        });
        return rows;
    }

    private static List<Row> field(String label, String field, @Nullable Object member, Section section) {
        Remark remark = section.remark(field);
        String source = remark.source();
        List<Row> rows = new ArrayList<>();
        String text = "";
        if (member instanceof List<?> items
                && items.stream().anyMatch(item -> item instanceof Record || item instanceof String)) {
            items.forEach(item -> rows.add(ItemRows.of(label, item, source)));
        } else {
            text = field.equals("address") && member instanceof Integer address
                    ? ItemRows.hex(address)
                    : text(member, FieldName.of(field).unit());
        }
        if (text.isEmpty()) {
            remarkRow(label, field, section, !rows.isEmpty()).ifPresent(rows::add);
        } else {
            rows.add(new Row(
                    label,
                    ItemRows.join(", ", remark.mark(text), columnStatus(field, section)),
                    source,
                    notes(field, section)));
        }
        return rows;
    }

    /** What is remarked on a field that has no value, or whose values have rows of their own. */
    private static Optional<Row> remarkRow(String label, String field, Section section, boolean listed) {
        Remark remark = section.remark(field);
        List<String> notes = notes(field, section);
        String columns = columnStatus(field, section);
        if (remark.status() == null && notes.isEmpty() && columns.isEmpty()) {
            return Optional.empty();
        }
        String absence = columns.isEmpty() ? remark.absence() : columns;
        return Optional.of(new Row(label, listed ? remark.mark("as above") : absence, remark.source(), notes));
    }

    /** "typical TBD, maximum TBD". */
    private static String columnStatus(String field, Section section) {
        StringJoiner text = new StringJoiner(", ");
        for (Column column : Column.values()) {
            Remark.Status status =
                    section.about().getOrDefault(column.key(field), Remark.NONE).status();
            if (status != null) {
                text.add(column.word() + " " + status.label());
            }
        }
        return text.toString();
    }

    /** The field's note, then what is said of single columns. */
    private static List<String> notes(String field, Section section) {
        List<String> notes = new ArrayList<>(List.of(section.remark(field).note()));
        for (Column column : Column.values()) {
            Remark own = section.about().get(column.key(field));
            if (own != null && !(own.note() + own.source()).isEmpty()) {
                notes.add(Names.capital(column.word()) + ": "
                        + ItemRows.join(" ", own.note(), own.source().isEmpty() ? "" : "[" + own.source() + "]"));
            }
        }
        notes.removeIf(String::isEmpty);
        return notes;
    }

    /** Empty where nothing is stated. */
    private static String text(@Nullable Object value, String unit) {
        if (value instanceof Range range) {
            return range.isEmpty() ? "" : range.text(unit);
        } else if (value instanceof Number number) {
            return Numbers.text(number.doubleValue(), unit);
        } else if (value instanceof Size size) {
            return size.text(unit);
        } else if (value instanceof Pixels pixels) {
            return pixels.text();
        } else if (value instanceof Strap.Setting setting) {
            return ItemRows.setting(setting);
        } else if (value instanceof Link.Type type) {
            return type.label();
        } else if (value == Backlight.Kind.BARE_LEDS) {
            return "bare LEDs";
        } else if (value instanceof Enum<?> constant) {
            return FieldName.words(constant);
        } else if (value instanceof Boolean yes) {
            // A flag that a file leaves out also reads as false.
            return yes ? "yes" : "";
        } else if (value instanceof List<?> items && !items.isEmpty()) {
            return items.stream()
                    .map(item -> text(item, ""))
                    .collect(Collectors.joining(unit.equals("mm") ? " × " : ", ", "", " " + unit))
                    .strip();
        }
        return value instanceof String string ? string : "";
    }

    private static String label(String field) {
        return Names.capital(FieldName.of(field).words());
    }
}

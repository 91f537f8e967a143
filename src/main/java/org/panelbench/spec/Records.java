package org.panelbench.spec;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks into the records of a spec, for code that must meet every field, also one added later. */
public final class Records {
    private Records() {}

    /** A new map of the components by name, in their declared order. */
    public static Map<String, @Nullable Object> members(Object record) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (RecordComponent member : record.getClass().getRecordComponents()) {
            try {
                members.put(member.getName(), member.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return members;
    }
}

package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbench.spec.Plan;

class PlanEntriesTest {
    @Test
    void everyKeyInTheSourceIsCheckedOnOpening() throws IllegalAccessException {
        Map<String, Class<?>> declared = new HashMap<>();
        for (var owner : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.panelbench")) {
            for (JavaField candidate : owner.getFields()) {
                if (candidate.getRawType().isEquivalentTo(Plan.Key.class)
                        && candidate.getModifiers().contains(JavaModifier.STATIC)) {
                    Field field = candidate.reflect();
                    field.setAccessible(true);
                    Plan.Key<?> key = (Plan.Key<?>) field.get(null);
                    declared.put(key.name(), key.type());
                }
            }
        }
        assertThat(PlanEntries.TYPES).containsExactlyInAnyOrderEntriesOf(declared);
    }
}

package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Plan;

class PlanEntriesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "timing-solver | {'refreshHz': 1e999} | too large",
                "timing-solver | {'refreshHz': 0} | must be from",
                "timing-solver | {'clockMHz': -1} | must be from",
                "sequence | {'edgesMs': {'video.on': 'NaN'}} | expected a number"
            })
    void anImpossibleValueIsRefusedOnOpening(String key, String entry, String cause) {
        String text = "{'plan': {'%s': %s}}".formatted(key, entry).replace('\'', '"');
        assertThatThrownBy(() -> PlanEntries.check("board", text, Set.of(key)))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("board, line 1", cause);
    }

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

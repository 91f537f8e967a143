package org.panelbench.library;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** What this build calls itself. */
public final class Product {
    private Product() {}

    /** The version is the module's in an app image, and the jar's elsewhere. */
    public static String nameAndVersion() {
        return "Panelbench "
                + Optional.ofNullable(Product.class.getModule().getDescriptor())
                        .flatMap(ModuleDescriptor::rawVersion)
                        .or(() -> Optional.ofNullable(Product.class.getPackage().getImplementationVersion()))
                        .orElse("(development)");
    }
}

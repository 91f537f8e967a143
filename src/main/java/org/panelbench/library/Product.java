package org.panelbench.library;

import java.util.Objects;

/** What this build calls itself. */
public final class Product {
    private Product() {}

    public static String nameAndVersion() {
        return "Panelbench "
                + Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "(development)");
    }
}

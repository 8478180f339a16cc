package org.gearwright.base.internal;

/** The product's name and version, as commands and reports state them. */
public final class Product {
    public static final String NAME = "Gearwright";
    public static final String VERSION = "0.1.0";

    private Product() {}
}

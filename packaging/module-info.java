/**
 * Panelbench and its libraries as one module, for the installers alone. Java ties a class-data archive to the path and
 * date of each jar, but one made of the runtime's own modules holds wherever the runtime is put.
 */
open module org.panelbench {
    requires java.desktop;
    requires java.logging;
    requires java.sql; // Jackson looks for its date types.
    requires java.xml;
    requires javafx.controls;
    requires jdk.charsets; // PDFs name East Asian encodings.
    requires jdk.unsupported;

    uses org.apache.commons.logging.LogFactory;
    uses org.kordamp.ikonli.IkonHandler;

    provides org.kordamp.ikonli.IkonHandler with
            org.kordamp.ikonli.feather.FeatherIkonHandler;
}

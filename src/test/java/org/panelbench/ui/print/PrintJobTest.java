package org.panelbench.ui.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.print.Doc;
import javax.print.DocPrintJob;
import javax.print.PrintException;
import javax.print.PrintService;
import javax.print.attribute.AttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.MediaSizeName;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.panelbench.drawing.Paper;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.BadInput;

class PrintJobTest {
    private static PrintJob job() {
        Sketch page = new Sketch();
        page.text(50, 60, "Pin 1", TextStyle.of(12));
        return new PrintJob("Sheet", List.of(page.finish(612, 792)), Paper.LETTER, 2);
    }

    private static <T> T fake(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static PrintService pdfPrinter(InvocationHandler print) {
        return fake(PrintService.class, (self, method, arguments) -> switch (method.getName()) {
            case "isDocFlavorSupported" -> true;
            case "createPrintJob" -> fake(DocPrintJob.class, print);
            default -> "Bench printer";
        });
    }

    @Test
    void aPrinterThatTakesPdfGetsItWithPaperAndCopies() throws IOException {
        List<Object> sent = new ArrayList<>();
        job().sendTo(pdfPrinter((self, method, arguments) -> Collections.addAll(sent, arguments)), done -> {});
        try (PDDocument document = Loader.loadPDF((byte[]) ((Doc) sent.get(0)).getPrintData())) {
            assertThat(new PDFTextStripper().getText(document)).contains("Pin 1");
        }
        assertThat(((AttributeSet) sent.get(1)).toArray()).contains(MediaSizeName.NA_LETTER, new Copies(2));
    }

    @Test
    void aFailureIsASentence() {
        PrintService printer = pdfPrinter((self, method, arguments) -> {
            throw new PrintException("offline");
        });
        assertThatThrownBy(() -> job().sendTo(printer, done -> {}))
                .isInstanceOf(BadInput.class)
                .hasMessage("Bench printer could not print (offline). Save the PDF instead.");
    }
}

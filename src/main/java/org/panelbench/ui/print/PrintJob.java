package org.panelbench.ui.print;

import java.awt.print.Book;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import javax.print.DocFlavor;
import javax.print.PrintException;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.SimpleDoc;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.JobName;
import javax.print.attribute.standard.MediaSizeName;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Paper;
import org.panelbench.drawing.Pdf;
import org.panelbench.spec.BadInput;

/** Prints the very PDF that would be saved, so that the two cannot differ. */
record PrintJob(String title, List<Drawing> pages, Paper paper, int copies) {
    private static final DocFlavor PDF = DocFlavor.BYTE_ARRAY.PDF;

    /** The default printer comes first. Slow where printers are on a network. */
    static List<PrintService> printers() {
        PrintService usual = PrintServiceLookup.lookupDefaultPrintService();
        return Arrays.stream(PrinterJob.lookupPrintServices())
                .sorted(Comparator.comparing(printer -> !printer.equals(usual)))
                .toList();
    }

    void sendTo(PrintService printer, DoubleConsumer progress) {
        byte[] pdf = Pdf.of(title, pages);
        PrintRequestAttributeSet request = new HashPrintRequestAttributeSet();
        request.add(paper == Paper.A4 ? MediaSizeName.ISO_A4 : MediaSizeName.NA_LETTER);
        request.add(new Copies(copies));
        request.add(new JobName(title, null));
        progress.accept(0);
        try {
            if (printer.isDocFlavorSupported(PDF)) {
                printer.createPrintJob().print(new SimpleDoc(pdf, PDF, null), request);
            } else {
                replay(pdf, printer, request, progress);
            }
        } catch (IOException | PrintException | PrinterException e) {
            String cause = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
            throw new BadInput(printer.getName() + " could not print" + cause + ". Save the PDF instead.", e);
        }
    }

    /** For a printer that takes no PDF. Java sends curves, but renders a page with see-through tints as an image. */
    private void replay(byte[] pdf, PrintService printer, PrintRequestAttributeSet request, DoubleConsumer progress)
            throws IOException, PrinterException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFPageable source = new PDFPageable(document);
            Book book = new Book();
            for (int i = 0; i < pages.size(); i++) {
                book.append(
                        (graphics, format, index) -> {
                            progress.accept((double) index / pages.size());
                            return source.getPrintable(index).print(graphics, format, index);
                        },
                        source.getPageFormat(i));
            }
            PrinterJob job = PrinterJob.getPrinterJob();
            job.setPrintService(printer);
            job.setPageable(book);
            job.print(request);
        }
    }
}

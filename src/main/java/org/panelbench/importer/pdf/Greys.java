package org.panelbench.importer.pdf;

import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDPattern;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Keeps colours as greys, which is enough to tell ink from watermarks and spares loading colour profiles. */
final class Greys {
    private static final double WHITE = 0.97;

    private Greys() {}

    /** Whether the operator was one that sets a colour. */
    static boolean apply(Operator operator, List<COSBase> operands, PDGraphicsState state, PDResources resources) {
        switch (operator.getName()) {
            case "g", "rg", "k" -> state.setNonStrokingColor(grey(operands));
            case "G", "RG", "K" -> state.setStrokingColor(grey(operands));
            case "cs" ->
                state.setNonStrokingColorSpace(
                        isPlain(operands, resources) ? PDDeviceGray.INSTANCE : new PDPattern(null));
            case "CS" ->
                state.setStrokingColorSpace(isPlain(operands, resources) ? PDDeviceGray.INSTANCE : new PDPattern(null));
            case "sc", "scn" ->
                state.setNonStrokingColor(
                        grey(state.getNonStrokingColorSpace() instanceof PDPattern ? List.of() : operands));
            case "SC", "SCN" ->
                state.setStrokingColor(grey(state.getStrokingColorSpace() instanceof PDPattern ? List.of() : operands));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Whether the named colour space is grey, RGB or CMYK. Spot colours, palettes and patterns count as black. */
    private static boolean isPlain(List<COSBase> operands, PDResources resources) {
        COSDictionary spaces = resources.getCOSObject().getCOSDictionary(COSName.COLORSPACE);
        COSBase space = operands.isEmpty() ? null : operands.get(0);
        if (spaces != null && space instanceof COSName name && spaces.containsKey(name)) {
            space = spaces.getDictionaryObject(name);
        }
        if (space instanceof COSArray array && array.size() > 0) {
            space = array.getObject(0);
        }
        return space instanceof COSName name && name.getName().matches("Device(Gray|RGB|CMYK)|Cal.*|ICCBased");
    }

    private static PDColor grey(List<COSBase> operands) {
        float[] parts = new float[4];
        for (int i = 0; i < Math.min(4, operands.size()); i++) {
            parts[i] = operands.get(i) instanceof COSNumber number ? number.floatValue() : 0;
        }
        float mean = (parts[0] + parts[1] + parts[2]) / 3;
        float lightness =
                switch (operands.size()) {
                    case 1 -> parts[0];
                    case 3 -> mean;
                    case 4 -> (1 - mean) * (1 - parts[3]);
                    default -> 0;
                };
        return new PDColor(new float[] {lightness}, PDDeviceGray.INSTANCE);
    }

    private static double lightness(PDColor colour) {
        return colour.getComponents()[0];
    }

    static boolean isWatermarkOrHidden(PDGraphicsState state, double size) {
        RenderingMode mode = state.getTextState().getRenderingMode();
        double lightness = lightness(mode.isFill() ? state.getNonStrokingColor() : state.getStrokingColor());
        double alpha = mode.isFill() ? state.getNonStrokeAlphaConstant() : state.getAlphaConstant();
        boolean pale = lightness > 0.6 && size > (lightness < WHITE ? 16 : 30);
        return !(mode.isFill() || mode.isStroke()) || size > 54 || pale || alpha < (size > 16 ? 0.9 : 0.45);
    }

    static boolean isWhite(PDColor colour) {
        return lightness(colour) >= WHITE;
    }
}

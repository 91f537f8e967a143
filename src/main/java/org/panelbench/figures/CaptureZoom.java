package org.panelbench.figures;

import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.Finding.Moment;

/**
 * The part of a capture that is shown. It never leaves the capture, and never gets narrower than a few samples.
 *
 * @param finestS the narrowest span
 */
public record CaptureZoom(Moment whole, double finestS, double startS, double spanS) {
    private static final int FEWEST_SAMPLES = 8;

    /** Keeps a pixel well above what a double can tell apart. */
    private static final double FINEST_SHARE = 1e-11;

    public CaptureZoom {
        spanS = Math.min(whole.endS() - whole.startS(), Math.max(finestS, spanS));
        startS = Math.max(whole.startS(), Math.min(whole.endS() - spanS, startS));
    }

    public static CaptureZoom of(Capture capture) {
        double startS = capture.startS();
        double endS = capture.endS() > startS ? capture.endS() : startS + 1;
        double stepS = capture.channels().stream()
                .mapToDouble(Channel::resolutionS)
                .min()
                .orElse(0);
        double finestS = Math.max(FEWEST_SAMPLES * stepS, FINEST_SHARE * Math.max(Math.abs(startS), Math.abs(endS)));
        return new CaptureZoom(new Moment(startS, endS), finestS, startS, Double.POSITIVE_INFINITY);
    }

    public double endS() {
        return startS + spanS;
    }

    public boolean isWhole() {
        return spanS >= whole.endS() - whole.startS();
    }

    /** @param share of the view, from 0 on the left to 1 on the right */
    public double secondsAt(double share) {
        return startS + share * spanS;
    }

    public double share(double seconds) {
        return (seconds - startS) / spanS;
    }

    /** @param share the place in the view that stays still; 0 times shows the whole */
    public CaptureZoom zoomed(double by, double share) {
        double nextS = new CaptureZoom(whole, finestS, startS, spanS / by).spanS;
        return new CaptureZoom(whole, finestS, secondsAt(share) - share * nextS, nextS);
    }

    /** @param views how far to look to the right, in widths of the view */
    public CaptureZoom panned(double views) {
        return new CaptureZoom(whole, finestS, secondsAt(views), spanS);
    }

    /** A stretch in the middle, with as much again round it. An instant gets some dozens of samples. */
    public CaptureZoom around(Moment moment) {
        double nextS = Math.max(2 * Math.abs(moment.endS() - moment.startS()), FEWEST_SAMPLES * finestS);
        return new CaptureZoom(whole, finestS, (moment.startS() + moment.endS() - nextS) / 2, nextS);
    }
}

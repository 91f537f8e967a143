package org.panelbench.capture;

import java.util.Arrays;

/** A long run of values, kept in pages so that growing never copies it. NaN marks a sample that has no value. */
public final class Samples {
    private static final int PAGE_BITS = 16;
    private static final int PAGE = 1 << PAGE_BITS;

    private float[][] pages = new float[1][];
    private float[] last = new float[0];
    private int size;

    public static Samples of(float... values) {
        Samples samples = new Samples();
        for (float value : values) {
            samples.add(value);
        }
        return samples;
    }

    /** For whoever builds a channel; its samples do not change afterwards. */
    public void add(float value) {
        int place = size & (PAGE - 1);
        if (place == 0) {
            int page = size >> PAGE_BITS;
            if (page == pages.length) {
                pages = Arrays.copyOf(pages, 2 * page);
            }
            last = new float[PAGE];
            pages[page] = last;
        }
        last[place] = value;
        size++;
    }

    public float get(int index) {
        return pages[index >> PAGE_BITS][index & (PAGE - 1)];
    }

    public int size() {
        return size;
    }
}

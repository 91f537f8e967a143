package org.panelbench.capture;

import java.util.Arrays;

/** When each sample was taken. Times never run backwards. */
public sealed interface Times {
    int size();

    double secondsAt(int index);

    /** The first sample at or after a time; {@link #size} where there is none. */
    default int indexFrom(double seconds) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (secondsAt(middle) < seconds) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    record Even(double startS, double stepS, int size) implements Times {
        @Override
        public double secondsAt(int index) {
            return startS + index * stepS;
        }
    }

    /** One time for each sample, paged like {@link Samples}. */
    final class Listed implements Times {
        private static final int PAGE_BITS = 15;
        private static final int PAGE = 1 << PAGE_BITS;

        private double[][] pages = new double[1][];
        private int size;

        public void add(double seconds) {
            int page = size >> PAGE_BITS;
            if ((size & (PAGE - 1)) == 0) {
                if (page == pages.length) {
                    pages = Arrays.copyOf(pages, 2 * page);
                }
                pages[page] = new double[PAGE];
            }
            pages[page][size++ & (PAGE - 1)] = seconds;
        }

        @Override
        public double secondsAt(int index) {
            return pages[index >> PAGE_BITS][index & (PAGE - 1)];
        }

        @Override
        public int size() {
            return size;
        }
    }
}

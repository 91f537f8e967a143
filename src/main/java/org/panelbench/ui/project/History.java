package org.panelbench.ui.project;

import java.util.ArrayDeque;
import java.util.Deque;

/** Undo and redo over whole states. The changes between two boundaries, such as those of one drag, are one step. */
final class History<T> {
    private static final int MOST_STEPS = 500;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private T present;
    private boolean stepOpen;

    History(T start) {
        present = start;
    }

    void record(T state) {
        if (state.equals(present)) {
            return;
        }
        if (!stepOpen) {
            past.push(present);
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        stepOpen = true;
        present = state;
        future.clear();
    }

    void boundary() {
        stepOpen = false;
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    T undo() {
        return move(past, future);
    }

    T redo() {
        return move(future, past);
    }

    private T move(Deque<T> from, Deque<T> to) {
        boundary();
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
        }
        return present;
    }
}

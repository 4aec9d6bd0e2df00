package io.github.hdtsail.index;

import io.github.hdtsail.format.RoleIds;
import io.github.hdtsail.succinct.K2Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Any pattern on a {@link K2Index}, as three nested loops of which those over bound positions run once: over predicates,
 * over the <i>lines</i> of each one's tree (subjects' rows, or objects' columns), and over the <i>cells</i> of each line.
 */
final class K2TripleCursor implements TripleCursor {
    private static final long END = K2Cursor.END;

    private final K2Index index;
    private final boolean bySubject;
    private final boolean lineBound;
    private final boolean predicateBound;
    private final boolean cellBound;
    private final RoleIds lineIds;
    private final RoleIds cellIds;
    private final PredicateSets sets;
    private @Nullable K2Cursor cells;

    /** The predicates still to come: places in the bound line's set, or else IDs. */
    private long nextPredicate;

    private long endPredicate;

    /** For {@code S?O}, where the object's set starts and ends. */
    private long startOfObject;

    private long endOfObject;
    private long predicate;
    private long line;
    private long cell;

    /** Whether the predicate's tree may have further lines, and whether a bound cell is still to be returned. */
    private boolean inTree;

    private boolean cellPending;
    private boolean inLine;

    K2TripleCursor(K2Index index, boolean bySubject, boolean lineBound, boolean predicateBound, boolean cellBound) {
        this.index = index;
        this.bySubject = bySubject;
        this.lineBound = lineBound;
        this.predicateBound = predicateBound;
        this.cellBound = cellBound;
        lineIds = bySubject ? index.subjectIds : index.objectIds;
        cellIds = bySubject ? index.objectIds : index.subjectIds;
        sets = bySubject ? index.ofSubjects : index.ofObjects;
    }

    private K2Cursor cells() {
        if (cells == null) {
            cells = index.trees.cursor(bySubject);
        }
        return cells;
    }

    @Override
    public void reset(long subject, long wanted, long object) {
        leaveTree();
        line = lineIds.fromNode(bySubject ? subject : object);
        cell = cellIds.fromNode(object);
        nextPredicate = predicateBound ? wanted : 1;
        endPredicate = predicateBound ? wanted + (index.triples(wanted) > 0 ? 1 : 0) : index.trees.count();
        if ((lineBound && line == 0) || (cellBound && cell == 0)) {
            endPredicate = nextPredicate;
        } else if (usesSets()) {
            long set = sets.setOf(line);
            nextPredicate = sets.start(set);
            endPredicate = sets.start(set + 1);
            if (predicateBound) {
                // Far cheaper than finding a line empty.
                nextPredicate = sets.find(wanted, nextPredicate, endPredicate);
                endPredicate = Math.min(nextPredicate + 1, endPredicate);
            } else if (cellBound) {
                long ofObject = index.ofObjects.setOf(cell);
                startOfObject = index.ofObjects.start(ofObject);
                endOfObject = index.ofObjects.start(ofObject + 1);
            }
        }
    }

    /** Tells whether the bound object has the predicate, which is far cheaper than finding a cell empty. */
    private boolean objectHasPredicate() {
        return index.ofObjects.find(predicate, startOfObject, endOfObject) < endOfObject;
    }

    private boolean usesSets() {
        return lineBound && !(predicateBound && cellBound);
    }

    private void leaveTree() {
        inTree = false;
        inLine = false;
        cellPending = false;
    }

    private boolean takePredicate() {
        leaveTree();
        if (nextPredicate >= endPredicate) {
            return false;
        }
        predicate = usesSets() ? sets.predicates().get(nextPredicate++) : nextPredicate++;
        if (cellBound) {
            cellPending = (predicateBound || objectHasPredicate()) && index.trees.get(predicate, line, cell);
        } else {
            cells().open(predicate);
            inLine = lineBound && cells().moveTo(line);
            inTree = !lineBound;
            line = lineBound ? line : 0;
        }
        return true;
    }

    /** Moves to the start of the next line, which may be empty; false at the end. */
    private boolean takeLine() {
        return (inTree && takeLineFrom(line + 1)) || takePredicate();
    }

    private boolean takeLineFrom(long first) {
        line = cells().nextLine(first);
        inLine = line != END;
        inTree = inLine;
        return inLine;
    }

    /** Returns the next cell of the current line, or {@link #END}. */
    private long takeCell() {
        long found = cellPending ? cell : inLine ? cells().next() : END;
        cellPending = false;
        return found;
    }

    private long cellsLeft() {
        return cellPending ? 1 : inLine ? cells().remaining() : 0;
    }

    @Override
    public int read(
            long @Nullable [] subjects, long @Nullable [] predicates, long @Nullable [] objects, int offset, int max) {
        long[] lineColumn = bySubject ? subjects : objects;
        long[] cellColumn = bySubject ? objects : subjects;
        int done = 0;
        do {
            int first = done;
            for (long found; done < max && (found = takeCell()) != END; done++) {
                if (cellColumn != null) {
                    cellColumn[offset + done] = cellIds.toNode(found);
                }
            }
            TrieCursor.repeat(lineIds.toNode(line), lineColumn, offset + first, done - first);
            TrieCursor.repeat(predicate, predicates, offset + first, done - first);
        } while (done < max && takeLine());
        return done;
    }

    @Override
    public int readKeys(long[] keys, long @Nullable [] counts, int offset, int max) {
        int done = 0;
        while (done < max) {
            long key;
            long count;
            if (!predicateBound && !lineBound) {
                if (nextPredicate >= endPredicate) {
                    break;
                }
                key = nextPredicate++;
                count = index.triples(key);
            } else if (inLine || takeLine()) {
                key = predicateBound ? lineIds.toNode(line) : predicate;
                count = counts == null && inLine ? 1 : cellsLeft();
                inLine = false;
            } else {
                break;
            }
            keys[offset + done] = key;
            TrieCursor.repeat(count, counts, offset + done, 1);
            done += count > 0 ? 1 : 0;
        }
        return done;
    }

    @Override
    public void seek(long key) {
        if (!predicateBound) {
            if (predicate < key) {
                leaveTree();
            }
            nextPredicate = lineBound
                    ? sets.predicates().lowerBound(nextPredicate, endPredicate, Math.max(key, 0))
                    : Math.max(nextPredicate, key);
        } else if (!cellBound) {
            if (nextPredicate < endPredicate) {
                takePredicate();
            }
            if (lineBound && inLine) {
                cells().seek(cellIds.ceiling(key));
            } else if (inTree && lineIds.ceiling(key) > line) {
                takeLineFrom(lineIds.ceiling(key));
            }
        }
    }

    @Override
    public long skip(long count) {
        long skipped = 0;
        do {
            long left = count - skipped > 1 ? cellsLeft() : END;
            if (left <= count - skipped) {
                skipped += left;
                inLine = false;
                cellPending = false;
            }
            while (skipped < count && takeCell() != END) {
                skipped++;
            }
        } while (skipped < count && takeLine());
        return skipped;
    }

    @Override
    public String name() {
        return cellBound ? "k2 cells" : bySubject ? "k2 rows" : "k2 columns";
    }
}

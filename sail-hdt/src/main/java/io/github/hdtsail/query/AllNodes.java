package io.github.hdtsail.query;

/** Binds a slot to every subject and object of the store, in the rows that leave it unbound. */
final class AllNodes extends Step {
    private final int slot;
    private final long carried;
    private final long nodeCount;

    AllNodes(int slot, Plan before, Demand demand, long nodeCount) {
        super(before.rows * (Slots.has(before.possible, slot) ? 1 : (double) nodeCount));
        this.slot = slot;
        this.nodeCount = nodeCount;
        carried = before.possible & demand.slots() & ~Slots.of(slot);
    }

    @Override
    String describe(Labels labels) {
        return "AllNodes as " + labels.slot(slot);
    }

    @Override
    Operator create(Execution execution) {
        return new Expander(execution, carried) {
            private long[] column = {};
            private long next;
            private long end;

            @Override
            void prepare() {
                column = output.own(slot, capacity);
            }

            @Override
            void start(int row) {
                long bound = input.get(slot, row);
                next = bound == TermSpace.UNBOUND ? 1 : bound;
                end = (bound == TermSpace.UNBOUND ? nodeCount : bound) + 1;
            }

            @Override
            int fill(int offset, int max) {
                int count = (int) Math.min(max, end - next);
                for (int i = 0; i < count; i++) {
                    column[offset + i] = next++;
                }
                return count;
            }
        };
    }
}

package io.github.hdtsail.format;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Translates between the {@link Dictionary}'s node IDs and the gapless IDs, from 1, that the file gives to the subjects
 * or to the objects. Both directions keep the order.
 *
 * @param common the IDs up to here are the same in both spaces
 * @param gap the number of nodes after those that do not have this role
 * @param count the number of nodes that have this role
 */
@InternalUseOnly
public record RoleIds(long common, long gap, long count) {
    public long toNode(long id) {
        return id + (gap & (common - id) >> 63);
    }

    /** Translates {@code length} IDs in place. */
    public void toNodes(long[] ids, int offset, int length) {
        if (gap != 0) {
            for (int i = offset; i < offset + length; i++) {
                ids[i] = toNode(ids[i]);
            }
        }
    }

    /** Returns the ID of a node in this role, or 0 if it does not have the role or is no node at all. */
    public long fromNode(long node) {
        if (node <= common) {
            return Math.max(node, 0);
        }
        long id = node - gap;
        return id > common && id <= count ? id : 0;
    }

    /** Returns the first ID whose node is at least the given one, or {@code count + 1}. */
    public long ceiling(long node) {
        return node <= common ? Math.max(node, 1) : Math.min(Math.max(node - gap, common + 1), count + 1);
    }
}

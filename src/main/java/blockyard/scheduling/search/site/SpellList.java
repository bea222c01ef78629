package blockyard.scheduling.search.site;

import java.util.Arrays;
import java.util.Comparator;

/** An unordered list of spells for the inner loops, where {@link ArrayList}'s casts and clearing are felt. */
final class SpellList {
    private Spell[] spells = new Spell[8];
    private int size;

    int size() {
        return size;
    }

    Spell get(int index) {
        return spells[index];
    }

    void add(Spell spell) {
        if (size == spells.length) {
            spells = Arrays.copyOf(spells, 2 * size);
        }
        spells[size++] = spell;
    }

    void remove(Spell spell) {
        int index = 0;
        while (spells[index] != spell) {
            index++;
        }
        spells[index] = spells[--size];
    }

    void clear() {
        size = 0;
    }

    /** In order of time. */
    Spell[] ofBlock(int block) {
        return Arrays.stream(spells, 0, size)
                .filter(spell -> spell.block == block)
                .sorted(Comparator.comparingInt(spell -> spell.from))
                .toArray(Spell[]::new);
    }
}

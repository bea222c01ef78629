package blockyard.scheduling.search.site;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the search's copy of the rules to the referee. */
class SpellTest {
    @Test
    void twoSpellsConflictExactlyIfTheRefereeRejectsTheirMoves() {
        Random random = new Random(2009);
        int conflicts = 0;
        for (int count = 0; count < 2_000; count++) {
            Yard yard = Yard.of(4, 4, Side.values())
                    .edit()
                    .cellSize(new Size(10, 10))
                    .build();
            List<Block> blocks = List.of(
                    block("a", 1 + 2 * random.nextInt(3), random), block("b", 2 + 2 * random.nextInt(3), random));
            Scenario scenario = Scenario.of(yard, blocks);
            SiteProblem problem = new SiteProblem(scenario);
            Spell first = spell(problem, 0, random);
            Spell second = spell(problem, 1, random);
            List<Move> moves = Stream.concat(moves("a", first), moves("b", second))
                    .sorted(Comparator.comparingInt(Move::period))
                    .toList();

            assertThat(first.conflicts(second)).as("%s", moves).isEqualTo(!legal(scenario, moves));
            conflicts += first.conflicts(second) ? 1 : 0;
        }
        assertThat(conflicts).isBetween(200, 1_800);
    }

    /** One block moves on odd days and the other on even ones, so that there is only one order. */
    private static Block block(String id, int arrive, Random random) {
        Size size = new Size(10 + 10 * random.nextInt(2), 10 + 10 * random.nextInt(2));
        return Block.arriving(id, arrive, arrive + 2 + 2 * random.nextInt(3))
                .with(new Particulars(size, null, null, null, List.of()));
    }

    private static Spell spell(SiteProblem problem, int number, Random random) {
        Block block = problem.blocks.get(number);
        Span span = problem.scenario.yard().spans(block).get(0);
        Cell cell = new Cell(1 + random.nextInt(5 - span.rows()), 1 + random.nextInt(5 - span.columns()));
        Side[] sides = Side.values();
        return new Itineraries(problem)
                .spell(
                        number,
                        new Place(cell, span),
                        block.arrive(),
                        block.depart(),
                        sides[random.nextInt(4)],
                        sides[random.nextInt(4)]);
    }

    private static Stream<Move> moves(String block, Spell spell) {
        return Stream.of(
                new Move(spell.from, Move.Kind.STORE, block, null, null, spell.grid.side(spell.entry), spell.place()),
                new Move(spell.to, Move.Kind.RETRIEVE, block, spell.place(), spell.grid.side(spell.exit), null, null));
    }

    private static boolean legal(Scenario scenario, List<Move> moves) {
        try {
            Referee.score(scenario, moves);
            return true;
        } catch (IllegalPlan fault) {
            return false;
        }
    }
}

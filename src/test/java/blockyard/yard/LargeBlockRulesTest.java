package blockyard.yard;

import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Blocks of several cells. Block x is 35 by 15 metres, and a cell 20 by 20. */
class LargeBlockRulesTest {
    private static final Block X =
            Block.arriving("x", 1, 2).with(new Particulars(new Size(35, 15), null, null, null, List.of()));
    private static final Place WIDE = new Place(cell("A1"), new Span(1, 2));
    private static final Place TALL = new Place(cell("A1"), new Span(2, 1));
    private static final String EMPTY = ". . .\n. . .\n. . .";

    @Test
    void itsSpanIsItsSizeOverTheCellsRoundedUpEitherWayRound() {
        assertThat(yard(EMPTY).yard().spans(X)).containsExactly(TALL.span(), WIDE.span());
        assertThat(yard(EMPTY, yard -> yard.cellSize(new Size(35, 15))).yard().spans(X))
                .containsExactly(Span.ONE, new Span(1, 3));
        assertIllegal("the span is 1×1", yard(EMPTY), store(Place.of(cell("A1"))));
    }

    @Test
    void withoutACellSizeEveryBlockTakesOneCell() {
        assertThat(Yard.of(3, 3, S).spans(X)).containsExactly(Span.ONE);
    }

    @Test
    void allItsCellsMustBeFreeAndInsideTheYard() {
        assertIllegal("A2 is not a free cell", yard(". b2 .\n. . ."), store(WIDE));
        assertIllegal("A4 is not a free cell", yard(EMPTY), store(new Place(cell("A3"), WIDE.span())));
    }

    @Test
    void everyCellThatItSweepsMustBeFree() {
        assertIllegal("C2 is in the way", yard(". . .\n. . .\n. b2 ."), store(WIDE));
    }

    @Test
    void allItsLinesMustEndInAGate() {
        Scenario gated = yard(EMPTY, yard -> yard.gates(Map.of(S, List.of(new Gate(1, 1)))));

        assertIllegal("no road", gated, store(WIDE));
        assertThat(score(gated, store(TALL), retrieve(TALL)).waiting()).isZero();
    }

    @Test
    void itsDepthIsThatOfItsDeepestCell() {
        assertThat(score(yard(EMPTY), store(TALL), retrieve(TALL)).travel()).isEqualTo(3 + 3);
        assertIllegal("beyond the reach", yard(EMPTY, yard -> yard.reach(Map.of(S, 2))), store(TALL));
    }

    @Test
    void itIsTurnedOnTheRoadOnly() {
        Move inside = new Move(1, Move.Kind.RELOCATE, "x", TALL, null, null, WIDE);
        Move byRoad = new Move(1, Move.Kind.RELOCATE, "x", TALL, S, S, WIDE);

        assertIllegal("turned on the road only", yard(EMPTY), store(TALL), inside);
        assertThat(score(yard(EMPTY), store(TALL), byRoad, retrieve(WIDE)).lifts())
                .isOne();
    }

    @Test
    void itMayMoveOntoCellsThatItHasJustLeft() {
        Move slide = new Move(1, Move.Kind.RELOCATE, "x", TALL, null, null, TALL.towards(S));

        assertThat(score(yard(EMPTY), store(TALL), slide, retrieve(TALL.towards(S)))
                        .travel())
                .isEqualTo(3 + 1 + 2);
    }

    @Test
    void aPinFixesItsNorthWestCellButNotWhichWayRoundItStands() {
        Scenario pinned = yard(EMPTY).withBlocks(List.of(X.pinnedTo(cell("A1"))));

        assertThat(score(pinned, store(WIDE), retrieve(WIDE))).isEqualTo(score(pinned, store(TALL), retrieve(TALL)));
        assertIllegal("away from the pinned cell", pinned, store(TALL.towards(S)));
    }

    @Test
    void aClosureOfAnyOfItsCellsTurnsItOut() {
        Scenario closing = yard(EMPTY).withBlocks(List.of(X.standingAt(WIDE)));

        assertIllegal("stands in A2", closing.withClosures(List.of(new Closure(cell("A2"), 1, 1))), retrieve(WIDE));
    }

    private static Scenario yard(String drawing) {
        return yard(drawing, yard -> yard);
    }

    private static Scenario yard(String drawing, UnaryOperator<YardBuilder> change) {
        Scenario drawn = Drawing.scenario("S", drawing, X);
        return drawn.withYard(
                change.apply(drawn.yard().edit().cellSize(new Size(20, 20))).build());
    }

    private static Move store(Place place) {
        return new Move(1, Move.Kind.STORE, "x", null, null, S, place);
    }

    private static Move retrieve(Place place) {
        return new Move(2, Move.Kind.RETRIEVE, "x", place, S, null, null);
    }
}

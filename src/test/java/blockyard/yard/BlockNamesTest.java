package blockyard.yard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlockNamesTest {
    @Test
    void aLaterStayHasTheNameThatIsPaintedOnTheBlock() {
        assertThat(shown(Block.arriving("A32P", 1, 3), Block.arriving("A32P (2)", 5, 9), Block.arriving("B (3)", 1, 2)))
                .containsExactly("A32P", "A32P", "B");
    }

    @Test
    void staysThatShareADayKeepTheirNumbers() {
        assertThat(shown(
                        Block.arriving("A", 1, 9),
                        Block.arriving("A (2)", 2, 3),
                        Block.arriving("A (3)", 9, 12),
                        Block.arriving("A (4)", 13, 14)))
                .containsExactly("A", "A (2)", "A (3)", "A");
    }

    @Test
    void otherBracketsBelongToTheName() {
        assertThat(shown(Block.arriving("A (P)", 1, 2), Block.arriving("B(2)", 1, 2), Block.arriving(" (2)", 1, 2)))
                .containsExactly("A (P)", "B(2)", " (2)");
    }

    private static List<String> shown(Block... blocks) {
        BlockNames names = new BlockNames(Scenario.of(Yard.of(2, 2, Side.S), List.of(blocks)));
        return Stream.of(blocks).map(Block::id).map(names::of).toList();
    }
}

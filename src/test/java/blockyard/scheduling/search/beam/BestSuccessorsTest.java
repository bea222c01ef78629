package blockyard.scheduling.search.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BestSuccessorsTest {
    private final BestSuccessors successors = new BestSuccessors();

    @Test
    void keepsTheLowestValuesInTheOrderOfTheirParents() {
        Random random = new Random(2009);
        for (int width = 1; width <= 40; width++) {
            List<Float> values = Stream.generate(random::nextFloat).limit(200).toList();
            successors.clear(width);
            IntStream.range(0, values.size()).forEach(parent -> successors.add(parent, 0, values.get(parent), parent));

            assertThat(IntStream.range(0, successors.trim()).map(successors::parent))
                    .containsExactlyElementsOf(values.stream()
                            .sorted()
                            .limit(width)
                            .map(values::indexOf)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void dropsAWorseDuplicateWithinOneLayerOnly() {
        successors.clear(5);
        successors.add(0, 0, 1, 77);
        successors.add(1, 0, 2, 77);
        assertThat(successors.trim()).isEqualTo(1);

        successors.clear(5);
        successors.add(0, 0, 2, 77);
        assertThat(successors.trim()).isEqualTo(1);
    }
}

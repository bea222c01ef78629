package blockyard.scheduling.slips;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How often one kind of slip happens, and by how many days. */
public final class SlipRate {
    public static final SlipRate NEVER = new SlipRate(new double[SlipKind.NOTICES.size()], geometric(1));

    /** The chance on one morning, by class of notice. */
    private final double[] chances;

    /** By days from 0 to {@link SlipKind#LONGEST}, the share of the slips that are so large. */
    private final double[] sizes;

    SlipRate(double[] chances, double[] weights) {
        double total = Arrays.stream(weights).sum();
        this.chances = chances;
        this.sizes = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** The same chance on each morning from so many days before the date to so many. */
    static SlipRate of(double chance, int leastNotice, int mostNotice, double[] sizes) {
        return new SlipRate(
                SlipKind.NOTICES.stream()
                        .mapToDouble(days -> days >= leastNotice && days <= mostNotice ? chance : 0)
                        .toArray(),
                sizes);
    }

    static SlipRate always(double chance, double[] sizes) {
        return of(chance, 0, Integer.MAX_VALUE, sizes);
    }

    /** Sizes of a day or more with the given mean, each a fixed share rarer than the one before. */
    static double[] geometric(double mean) {
        double ratio = 1 - 1 / Math.max(1, mean);
        return sizes(days -> days == 0 ? 0 : (1 - ratio) * Math.pow(ratio, days - 1));
    }

    static double[] uniform(int least, int most) {
        return sizes(days -> days >= least && days <= most ? 1.0 / (most - least + 1) : 0);
    }

    static double[] sizes(IntToDoubleFunction weight) {
        return IntStream.rangeClosed(0, SlipKind.LONGEST).mapToDouble(weight).toArray();
    }

    /** The chance on a morning so many days before the date. */
    public double chance(int notice) {
        return chances[SlipKind.noticeClass(notice)];
    }

    public double share(int days) {
        return sizes[days];
    }

    public double meanDays() {
        return IntStream.range(0, sizes.length)
                .mapToDouble(days -> days * sizes[days])
                .sum();
    }

    public boolean never() {
        return Arrays.stream(chances).allMatch(chance -> chance == 0);
    }

    SlipRate times(double factor) {
        return new SlipRate(
                Arrays.stream(chances)
                        .map(chance -> Math.min(SlipModel.LIKELIEST, chance * factor))
                        .toArray(),
                sizes);
    }

    int drawDays(RandomGenerator random) {
        double left = random.nextDouble();
        int days = 0;
        while (days < SlipKind.LONGEST && left >= sizes[days]) {
            left -= sizes[days++];
        }
        return days;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SlipRate rate
                && Arrays.equals(chances, rate.chances)
                && Arrays.equals(sizes, rate.sizes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(chances) + Arrays.hashCode(sizes);
    }
}

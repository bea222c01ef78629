package blockyard.web.slips;

import blockyard.scheduling.search.forecast.Forecast;
import blockyard.scheduling.slips.SlipKind;
import blockyard.scheduling.slips.SlipSummary;
import blockyard.service.slips.SlipKnowledge;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.util.List;

/** What is known of moving dates, and what to expect, as sentences. */
final class SlipWords {
    private SlipWords() {}

    static Message learnt(SlipKnowledge knowledge) {
        List<Message> clauses = SlipSummary.of(knowledge.model()).stream()
                .map(SlipWords::clause)
                .toList();
        long slips = knowledge.fromRecord().slips() + knowledge.fromFile().slips();
        Message habit = clauses.stream()
                .reduce((first, second) -> Message.of("slips.and", first, second))
                .orElse(Message.of("slips.hardly"));
        return slips == 0 ? Message.of("slips.assumed", habit) : Message.of("slips.learnt", slips, habit);
    }

    static Message forecast(Forecast forecast, Scenario scenario) {
        Message range = forecast.high() == 0
                ? Message.of("slips.range.none")
                : forecast.alongOneAxis()
                        ? Message.of("slips.range.atMost", forecast.high())
                        : Message.of("slips.range", forecast.low(), forecast.high());
        return forecast.lastPeriod().isPresent()
                ? Message.of(
                        "slips.expect.until",
                        range,
                        scenario.day(forecast.lastPeriod().getAsInt()))
                : Message.of("slips.expect", range);
    }

    private static Message clause(SlipSummary kind) {
        long often = Math.round(kind.kind() == SlipKind.SHIP_DELAY ? 1 / kind.share() : 100 * kind.share());
        return Message.of(
                "slips.kind." + kind.kind().name(), often, Math.round(kind.days()), Math.round(kind.notice()));
    }
}

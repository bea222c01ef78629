package blockyard.web.map;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.ScenarioJson;
import blockyard.web.Days;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** A long block is taken from yard P to yard Q, after a move that concerns only P. */
class YardMapTest {
    private static final Scenario SITE = ScenarioJson.read("""
            {"format": 2,
             "yards": [{"name": "P", "rows": 2, "columns": 2, "open": ["S"], "cell": [20, 20]},
                       {"name": "Q", "rows": 2, "columns": 2, "open": ["S"], "cell": [20, 20]}],
             "blocks": [{"id": "long", "at": [1, 1, "P"], "span": [2, 1], "depart": 5, "size": [30, 15]},
                        {"id": "small", "at": [2, 2, "P"], "depart": 1}]}""".getBytes(StandardCharsets.UTF_8));

    private static final Place FROM = new Place(new Cell(1, 1, "P"), new Span(2, 1));
    private static final Place TO = new Place(new Cell(2, 1, "Q"), new Span(1, 2));
    private static final Move ACROSS = new Move(1, Move.Kind.RELOCATE, "long", FROM, Side.S, Side.S, TO);

    @Test
    void aMoveToAnotherYardEndsOnTheRoad() {
        YardMap map = map("P");
        assertThat(map.arrows()).extracting(Arrow::number).containsExactly(1, 2);
        assertThat(map.arrows().get(1).points()).isEqualTo("125,59 125,195");
        assertThat(map.drawnTiles()).extracting(Tile::style).containsExactly("left", "empty", "left");
        assertThat(map.blocks()).isZero();
    }

    @Test
    void aMoveFromAnotherYardBeginsOnTheRoadAndKeepsItsNumber() {
        YardMap map = map("Q");
        assertThat(map.arrows()).extracting(Arrow::number).containsExactly(2);
        assertThat(map.arrows().get(0).points()).isEqualTo("59,195 59,185");
        assertThat(map.tiles()).extracting(Tile::block).containsExactly("", "", "long", "long");
        assertThat(map.drawnTiles()).extracting(Tile::lot).containsExactly("Q A1", "Q A2", "Q B1");
        assertThat(map.blocks()).isOne();
    }

    @Test
    void itsWayNamesBothYards() {
        assertThat(new MoveLine(2, ACROSS).way(SITE.site(), SITE.block("long")))
                .hasToString("P A1 → Q B1, out south, in south");
    }

    @Test
    void aBentWayIsDrawnThroughItsTurnsAndNamesThem() {
        Scenario turning = Drawing.turning("S", "a1 .\nb2 .");
        Move out = Move.retrieve(1, "a", new Cell(1, 1), Side.S).withSteps(Drawing.steps("E", ""));
        Move in = Move.store(1, "x", Side.S, new Cell(1, 1)).withSteps(Drawing.steps("", "E"));
        Geometry geometry = new Geometry(turning.yard());

        assertThat(Arrow.of(1, out, geometry).points()).isEqualTo("59,59 139,59 139,195");
        assertThat(Arrow.of(2, in, geometry).points()).isEqualTo("205,195 205,109 137,109");
        assertThat(new MoveLine(1, out).way(turning.site(), turning.block("a")))
                .hasToString("A1 → south, turning at A2");
    }

    @Test
    void namesStayTextInTheMarkup() {
        String id = "\"><b>&amp;";
        Yard yard =
                Yard.of(1, 1, Side.S).edit().lots(List.of(List.of("<i>'\""))).build();
        Block block = Block.standing(id, new Cell(1, 1), 3);
        Days days = new Days(Scenario.of(yard, List.of(block)), Locale.ENGLISH);
        YardMap map = new YardMap(yard, days, 1, Map.of(id, Place.of(new Cell(1, 1))), any -> Optional.of(block));

        Document svg = Jsoup.parse(map.tileMarkup(), Parser.xmlParser());

        assertThat(svg.select("b, i")).isEmpty();
        assertThat(svg.select("g").attr("data-block")).isEqualTo(id);
        assertThat(svg.select("g").attr("data-cell")).isEqualTo("<i>'\"");
        assertThat(svg.select("title").text()).contains(id);
    }

    private static YardMap map(String yard) {
        Days days = new Days(SITE, Locale.ENGLISH);
        return new YardMap(SITE.site().yard(yard), days, 1, Map.of("long", TO), id -> Optional.of(SITE.block(id)))
                .on(SITE.site())
                .showing(List.of(Move.retrieve(1, "small", new Cell(2, 2, "P"), Side.S), ACROSS), 1);
    }
}

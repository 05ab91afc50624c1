"""Every claim of the story, against its own picture and against the engine."""

import re
from itertools import combinations, permutations, product

import networkx as nx
import pytest

from pi_engine import Verdict, recognize, recognize_order
from pi_engine.analysis.drawings import intersection_graph
from pi_engine.analysis.ladder import classify
from pi_engine.stages.repair import repair
from pi_explorer._features.idea.page import NAMES, idea_data, screens
from pi_explorer._features.idea.pivot import CHAINS
from pi_explorer._features.idea.story import START, WIDTH, dragged
from pi_explorer._model import outline
from tests.support.app import components, run_page

SCREENS = {screen.name: screen for screen in screens()}
each_screen = pytest.mark.parametrize("screen", screens(), ids=list(SCREENS))
SQUARE = nx.cycle_graph("acbd")


def edges(pairs):
    return set(map(frozenset, pairs))


def shown_graph(moment):
    return nx.Graph(tuple(link.pair) for link in moment.links if link.kind != "missing")


def drawn_graph(drawing, look="triangles"):
    flat = {x: (left, left, right) for x, (_, left, right) in drawing.items()}
    return intersection_graph(flat if look == "intervals" else drawing)


def left_of(drawing):
    graph = drawn_graph(drawing)
    return [x + y for x, y in permutations(drawing, 2) if drawing[x][0] < drawing[y][0] and y not in graph[x]]


def demands(moment):
    return nx.DiGraph(tuple(arrow.pair) for arrow in moment.arrows)


def squares(graph):
    return [set(four) for four in combinations(graph, 4) if nx.is_isomorphic(graph.subgraph(four), SQUARE)]


def befores(words):
    return re.findall(r"\[(\w+)\] (?:is |is already )?\*?before\*? \[(\w+)\]", words)


def ways_on(moment):
    marks = (*moment.arrows, *moment.bands, *moment.links)
    return [name for _, name in moment.buttons] + [mark.leads_to for mark in marks if mark.leads_to]


@each_screen
def test_a_screen_is_short_has_no_dead_end_and_answers_every_move(screen):
    moves = nx.DiGraph((name, to) for name, moment in screen.moments.items() for to in ways_on(moment))
    drags = [name for name in screen.moments if name.startswith("drag")]
    moves.add_edges_from((START, name) for name in drags)
    assert {START, *nx.descendants(moves, START)} == set(screen.moments)
    for name, moment in screen.moments.items():
        assert len(f"{screen.text} {screen.task} {moment.reply} {moment.task}".split()) <= 80, name
        assert any(screen.moments[to].solved for to in {name, *nx.descendants(moves, name)}), name
        assert moment.reply or name == START
        assert (moment.drawing is None) == (name in drags)
    assert any(moment.tone == "wrong" for moment in screen.moments.values())


def test_no_term_comes_before_it_is_explained():
    said = [
        words
        for screen in screens()
        for words in (screen.text, screen.task, *(f"{m.reply} {m.task}" for m in screen.moments.values()))
    ]
    terms = {"4-cycle": "", "base": "s?", "apex": "(es)?", "PI graph": "s?", "order": "", "chain": "s?"}
    terms |= {"X": "", "tie": "[ds]?", "circle": "s?", "pivot": "", "early": "", "late": ""}
    for term, endings in terms.items():
        first = next(words for words in said if re.search(rf"\b{term}{endings}\b", words))
        assert re.search(rf"\*{term}{endings}\*", first), term


@each_screen
def test_each_picture_shows_its_graph_and_obeys_its_arrows(screen):
    for name, moment in screen.moments.items():
        if moment.drawing is None:
            continue
        drawing = moment.drawing
        assert all(0 <= x <= WIDTH for triangle in drawing.values() for x in triangle)
        if moment.look == "apexes":
            assert not nx.is_directed_acyclic_graph(demands(moment)), name
            continue
        drawn = drawn_graph(drawing, moment.look)
        if screen.graph:
            assert edges(drawn.edges) == edges(shown_graph(moment).subgraph(drawing).edges), name
        for (x, y), reason, _ in moment.arrows:
            assert drawing[x].apex < drawing[y].apex
            assert drawn.has_edge(x, y) == (reason == "x")
        for (x, y), kind, _ in moment.links:
            assert kind != "arrow" or not {x, y} <= set(drawing) or drawing[x].apex < drawing[y].apex


@pytest.mark.parametrize("name", ["intervals", "triangles"])
def test_every_drag_towards_the_4_cycle_is_judged_rightly(name):
    screen = SCREENS[name]
    start = screen.moments[START]
    assert nx.is_isomorphic(drawn_graph(start.drawing, start.look), nx.path_graph(4))
    if name == "triangles":
        tries = [
            {x: (apex, *start.drawing[x][1:]) for x, apex in zip("abcd", apexes, strict=True)}
            for apexes in product(range(4), repeat=4)
        ]
    else:
        spans = [(0, left, right) for left in range(3) for right in range(left, 3)]
        tries = [dict(zip("abcd", four, strict=True)) for four in product(spans, repeat=4)]
    solved = set()
    for drawing in tries:
        graph = drawn_graph(drawing, start.look)
        moment = screen.moments[dragged(["".join(sorted(edge)) for edge in graph.edges])]
        assert edges(shown_graph(moment).edges) == edges(graph.edges)
        assert edges(re.findall(r"\[(.)\] meets \[(.)\]", moment.reply)) == edges(graph.edges) - edges(
            SQUARE.edges
        )
        assert edges(re.findall(r"\[(.)\] must meet \[(.)\]", moment.reply)) == edges(SQUARE.edges) - edges(
            graph.edges
        )
        assert moment.solved == (edges(graph.edges) == edges(SQUARE.edges))
        assert name == "triangles" or not moment.solved
        if moment.solved and len({apex for apex, _, _ in drawing.values()}) == 4:
            solved.add("".join(sorted(drawing, key=drawing.get)))
    assert solved == ({"cdab"} if name == "triangles" else set())
    assert classify(SQUARE)["interval"].member is False


def test_the_gap_lies_between_a_and_b_and_within_c_and_d():
    why = SCREENS["intervals"].moments["why"]
    ((left, right, _, _),), (a, b, c, d) = why.bands, map(why.drawing.get, "abcd")
    assert (a.right, b.left) == (left, right)
    assert max(c.left, d.left) <= left < right <= min(c.right, d.right)


def test_every_place_of_three_triangles_gets_a_true_reply():
    screen, met = SCREENS["order"], set()
    places = [(apex, left, right) for apex in range(3) for left, right in ((0, 0), (1, 1), (2, 2), (0, 2))]
    for three in product(places, repeat=3):
        order = left_of(dict(zip("abc", three, strict=True)))
        moment = screen.moments[dragged(order)]
        met.add(dragged(order))
        assert sorted(arrow.pair for arrow in moment.arrows) == sorted(order)
        lost = ["".join(pair) for pair in re.findall(r"\[(.)\] ≺ \[(.)\]", moment.reply.partition("lost")[2])]
        assert lost == [pair for pair in ("ab", "bc") if pair not in order]
        assert ("[a] meets [c]" in moment.reply) == (not {"ac", "ca"} & set(order))
        assert lost or "ac" in order
    assert len(met) == 19
    assert left_of(screen.moments["can"].drawing) == ["bc"]


def test_one_edge_needs_the_apexes_and_the_x_goes_both_ways():
    moments = SCREENS["x"].moments
    drawing = moments[START].drawing
    assert sorted(left_of(drawing)) == ["ab", "cd"]
    for pair, _, name in moments[START].links:
        assert (moments[name].tone == "wrong") == drawn_graph(drawing, "intervals").has_edge(*pair)
    for name in ("crossed", "turned"):
        ((first, second),), drawing = befores(moments[name].reply), moments[name].drawing
        assert "".join(sorted(drawing, key=drawing.get)) == first + second


def test_every_4_cycle_is_an_x():
    found = set()
    for apexes, ends in product(permutations("abcd"), combinations(range(8), 4)):
        rest = [k for k in range(8) if k not in ends]
        bases = dict(zip("abcd", (ends[:2], ends[2:], rest[:2], rest[2:]), strict=True))
        if sorted(left_of({x: (apexes.index(x), *bases[x]) for x in bases})) == ["ab", "cd"]:
            found.add("".join(apexes))
    assert found == {"abcd", "cdab"}


def test_the_two_xs_are_one_variable():
    screen = SCREENS["ties"]
    start = screen.moments[START]
    graph = shown_graph(start)
    assert squares(graph) == [set("abcd"), set("abce")]
    assert set(graph["e"]) == set("abd")
    assert recognize(graph).literals.variables == 1
    for (_, x), (y, _) in befores(screen.text):
        assert start.drawing[x].apex < start.drawing[y].apex
        assert screen.moments["turns"].drawing[y].apex < screen.moments["turns"].drawing[x].apex


def test_the_circle_cannot_be_undone_by_dragging_and_any_turn_undoes_it():
    screen = SCREENS["circles"]
    start = screen.moments[START]
    arrows = [arrow.pair for arrow in start.arrows]
    assert [first[1] + second[0] for first, second in befores(screen.text)] == arrows[3:]
    for apexes in permutations("abcdef"):
        backward = [(x, y) for x, y in arrows if apexes.index(x) > apexes.index(y)]
        reply = screen.moments[dragged(["".join(pair) for pair in backward])].reply
        assert re.findall(r"\[(.)\] → \[(.)\]", reply) == backward
    for (x, y), _, name in screen.moments["why"].arrows[3:]:
        moment = screen.moments[name]
        assert sorted(left_of(moment.drawing)) == ["ab", "cd", "ef"]
        turned = [(p, q) for p, q in arrows if moment.drawing[p].apex > moment.drawing[q].apex]
        assert turned == [(x, y)]
        ((first, second),) = befores(moment.reply)
        assert (first[0], second[1]) == (y, x)


@pytest.mark.parametrize("way", ["one", "other"])
def test_following_the_ties_refutes_the_prism(way):
    moments = SCREENS["clash"].moments
    graph = shown_graph(moments[START])
    assert recognize(graph).verdict is Verdict.NOT_TRAPEZOID
    label, name = next(button for button in moments[START].buttons if button[1].startswith(way))
    chosen, known = [], set()
    while True:
        ((first, second),) = befores(label)
        assert not graph.has_edge(*first)
        assert not graph.has_edge(*second)
        chosen.append(set(first + second))
        known |= set(product(first, second))
        moment = moments[name]
        assert set(befores(moment.reply + moment.task)) <= known
        assert {tuple(link.pair) for link in moment.links if link.kind != "edge"} <= known
        if moment.solved:
            break
        for answer, to in moment.buttons:
            ((first, second),) = befores(answer)
            assert set(first + second) == set(moment.face)
            assert (moments[to].tone == "wrong") == (befores(moment.task)[0] not in product(first, second))
            if moments[to].tone == "wrong":
                _, (late, early), already = befores(moments[to].reply)
                assert (late in first, early in second, already) == (True, True, (early, late))
                assert already in known
            else:
                label, name = answer, to
    one, other = befores(moment.reply)
    assert one == other[::-1]
    assert sorted(map(sorted, chosen)) == sorted(map(sorted, squares(graph)))


@pytest.mark.parametrize("chain", CHAINS)
def test_the_reader_turns_just_what_the_engines_repair_turns(chain):
    moments = SCREENS["pivot"].moments
    # The repair takes its pivots in the order of the vertices.
    order = nx.DiGraph(map(tuple, [chain, *CHAINS]))
    literals = recognize_order(order).literals
    red = {arrow: literals.of((arrow.pair[1], arrow.pair[0])) for arrow in moments[chain].arrows[4:]}
    assert {arrow.pair for arrow in red} == {arrow.pair for arrow in moments[START].arrows[4:]}
    _, (flip,) = repair(literals, [-k in red.values() for k in range(1, 7)])
    assert flip.base == tuple(chain)
    right = [arrow for arrow in red if moments[arrow.leads_to].tone == "right"]
    assert sorted(abs(red[arrow]) for arrow in right) == sorted(flip.variables)

    drawing = moments[chain].drawing
    side = {
        x: label
        for left, right, label, _ in moments[chain].bands
        for x in drawing
        if left < drawing[x].apex < right
    }
    for arrow in red:
        x, y = arrow.pair
        assert (side[x], side[y]) != ("pivot", "early")
        assert (side[x], side[y]) != ("late", "pivot")
        assert (arrow in right) == ((side[x], side[y]) == ("late", "early"))
        for name, said in re.findall(
            r"\[(.)\w\] (?:is|are both) (early|late)", moments[arrow.leads_to].reply
        ):
            assert side[name] == said
    moment = moments[chain]
    for arrow in right:
        moment = moments[next(mark.leads_to for mark in moment.arrows if mark.pair == arrow.pair)]
    assert moment.solved
    assert sorted(left_of(moment.drawing)) == list(CHAINS)
    assert {arrow.pair for arrow in red if arrow not in right} <= {arrow.pair for arrow in moment.arrows}


def test_the_ending_names_every_stage_and_its_links_can_be_set():
    assert list(NAMES) == list(outline.TITLES)
    ending = idea_data(lambda to: None if "?" in to else f"{to}.html")["screens"][-1]
    assert [entry["href"] for entry in (*ending["names"], *ending["onward"])] == [
        f"{to}.html" for to in (*NAMES, "proof")
    ]
    assert idea_data()["screens"][-1]["onward"] == []


def test_the_page_opens_at_the_screen_in_its_link():
    (data,) = components(run_page("idea", g="Dhc", screen="ties"), "idea")
    assert data["screen"] == "ties"
    assert data["screens"][-1]["names"][0]["href"] == "order"

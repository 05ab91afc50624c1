from threading import Event, Thread

from pi_explorer._shell import turns
from pi_explorer._shell.turns import Line
from tests.support.app import run_page


def test_places_are_given_in_the_order_of_arrival():
    line = Line(2)
    tickets = [line.join() for _ in range(5)]
    line.leave(tickets[2])
    line.leave(tickets[1])
    line.leave(tickets[1])
    tickets.append(line.join())
    assert [ticket.is_set() for ticket in tickets] == [True, True, False, True, False, False]


def test_a_page_waits_for_its_turn(monkeypatch):
    monkeypatch.setattr(turns, "PAGES", line := Line(1))
    earlier, joined, join = line.join(), Event(), line.join
    monkeypatch.setattr(line, "join", lambda: (join(), joined.set())[0])
    page = Thread(target=run_page)
    page.start()
    assert joined.wait(60)
    later = join()
    assert page.is_alive()
    line.leave(earlier)
    page.join()
    assert later.is_set()


def test_a_page_that_waits_or_overstays_lets_the_next_begin(monkeypatch):
    monkeypatch.setattr(turns, "PAGES", line := Line(1))
    monkeypatch.setattr(turns, "PATIENCE", 600)
    with turns.turn():
        following = line.join()
        assert not following.is_set()
        turns.step_aside()
        assert following.is_set()
    line.leave(following)
    monkeypatch.setattr(turns, "PATIENCE", 0.01)
    with turns.turn():
        assert line.join().wait(60)

"""A student in a hurry: nothing waits for the page to finish what it was doing."""

import random

import pytest

from stories import Told

LESSONS = ["subset", "halving", "play", "rays", "escape"]
SHOWN = """({
    place: session.place,
    rows: session.editor.drawing.text,
    words: session.player.story?.steps.map((step) => step.words),
})"""


@pytest.mark.parametrize("seed", range(3))
def test_hasty_actions_leave_no_stale_result_and_lose_no_drawing(visitor, seed):
    rng, page = random.Random(seed), visitor.page
    visitor.open(f"#/play?s=0,0,30,{seed + 1};2,30,28,33;1,8,12,11;16,19,29,15")
    history_at_start = page.evaluate("navigation.currentEntry.index")
    drawings = {visitor.drawing}

    def edit():
        index = rng.randrange(8)
        x, y = visitor.pixel(visitor.session(f"session.editor.drawing.points()[{index}]"))
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + rng.randint(-40, 40), y + rng.randint(-40, 40), steps=2)
        page.mouse.up()
        drawings.add(visitor.drawing)

    def change_lesson():
        page.locator("#lessons").select_option(rng.choice(LESSONS))

    def go_back():
        page.evaluate(f"navigation.currentEntry.index > {history_at_start} && history.back()")

    def solve():
        visitor.session("session.act({params: {ask: 'show', best: '1'}})")

    def play():
        visitor.session("session.player.toggle()")

    for _ in range(6):
        for action in rng.choices([edit, edit, change_lesson, go_back, solve, play], k=5):
            action()
        page.wait_for_timeout(400)
        visitor.settle()
        shown = visitor.session(SHOWN)
        place = shown["place"]
        assert place["s"] == shown["rows"]
        assert place["s"] in drawings
        assert f"#/{place['lesson']}?" in page.url
        assert f"s={place['s']}" in page.url
        fresh = Told(place["lesson"], place["s"], **place["params"])
        assert (shown["words"] or []) == [step["words"] for step in fresh.steps]


def test_a_drag_does_not_spill_into_the_next_link(visitor):
    visitor.open("#/subset?s=0,0,10,1;1,5,9,5;0,10,10,8")
    visitor.drag((1, 5), (2, 6), release=False)
    visitor.open("#/play?s=0,0,4,0;0,3,4,4")
    visitor.page.mouse.move(300, 300)
    visitor.page.mouse.up()
    visitor.settle()
    assert visitor.drawing == "0,0,4,0;0,3,4,4"


def test_each_picture_of_a_drag_comes_with_its_checks(visitor):
    visitor.open("#/subset?s=0,0,10,1;1,5,9,5;0,10,10,8&at=result")
    # As soon as a picture is there, before Python could answer a second question.
    count = visitor.session("""new Promise((done) => {
        const root = document.documentElement;
        const shown = () => document.querySelectorAll("[aria-current] [aria-busy=false] li").length;
        new MutationObserver(() => root.dataset.state === "ready" && done(shown()))
            .observe(root, {attributeFilter: ["data-state"]});
        const {camera} = session.pictures.main;
        window.drag = session.editor.press(camera.toScreen([1, 5]), 2);
        drag.move(camera.toScreen([2, 6]));
    })""")
    visitor.page.evaluate("drag.end()")
    visitor.settle()
    assert count == 3


def test_player_keys_pressed_before_a_result_arrives_apply_to_it(visitor):
    visitor.open("#/subset?s=0,0,10,1;1,5,9,5;0,10,10,8")
    # In one task, so that Python cannot answer in between.
    visitor.session("""{
        session.commit("0,0,10,1;1,5,9,6;0,10,10,8");
        for (const key of ["Home", "ArrowRight", "ArrowRight"])
            document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
    }""")
    visitor.settle()
    assert visitor.step == 2
    visitor.page.wait_for_url("**/*9,6;*at=hull")


def test_player_keys_lapse_when_an_error_comes_instead(visitor):
    visitor.open("#/subset?s=0,0,10,1;1,5,9,5;0,10,10,8&at=result")
    visitor.session("""{
        session.commit("0,0,10,1;1,5,9,6;0,10,10,8");
        document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "Home", bubbles: true}));
        session.refuse("the file is too large");
    }""")
    visitor.press("Keep my drawing")
    assert visitor.beat == "result"

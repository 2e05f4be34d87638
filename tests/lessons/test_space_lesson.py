from stories import Told


def test_sliders_and_choices():
    told = Told("space", example="pinwheel", n="12", pick="9", spin="-300,80.5")
    told.assert_playable()
    assert not any(told.failing(step) for step in range(len(told.steps)))


def test_the_question_follows_the_endpoint_that_was_picked():
    told = Told("space", example="pinwheel")
    asked = [told.after(action).questions()[0] for action in told.actions("triangle")]
    assert all(each["answers"] for each in asked)
    assert {k for each in asked for k in each["answers"]} == {0, 1, 2}

"""Asks the page's front door for stories, and reads them as the player does."""

import json

from circumscribe.examples import example_params, load_example
from circumscribe.formats.links import write_segments
from circumscribe.story.roles import ROLES
from circumscribe.web import handle


def ask(**message):
    return json.loads(handle(json.dumps(message)))


def as_text(segments):
    return ";".join(",".join(str(c) for p in s for c in p) for s in segments)


class Told:
    def __init__(self, lesson, s=None, *, example=None, **params):
        if example:
            s, params = write_segments(load_example(example)), example_params(example) | params
        self.request = {"lesson": lesson, "s": s, "params": params}
        reply = ask(call="story", **self.request)
        self.error, self.story = reply.get("error"), reply.get("value")
        self.steps = self.story["steps"] if self.story else []
        self.captions = ["".join(span["text"] for span in s["caption"]) for s in self.steps]

    def checks(self, step=-1):
        return ask(call="checks", step=step, **self.request)["value"]

    def failing(self, step=-1):
        return [check["name"] for check in self.checks(step) if not check["holds"]]

    def scenes(self):
        scene = {}
        for step in self.steps:
            assert set(step["drop"]) <= set(scene)
            scene = {k: v for k, v in scene.items() if k not in step["drop"]} | step["put"]
            yield list(scene.values())

    def actions(self, step=-1):
        shapes = list(self.scenes())[step]
        return [x["action"] for x in self.steps[step]["choices"] + shapes if "action" in x]

    def after(self, action):
        params = {k: v for k, v in (self.request["params"] | action["params"]).items() if v}
        return Told(self.request["lesson"], self.request["s"], **params)

    def choose(self, label, step=-1):
        choices = self.steps[step]["choices"]
        return self.after(next(c["action"] for c in choices if label in c["label"]))

    def assert_playable(self):
        assert self.error is None
        for caption, step, scene in zip(self.captions, self.steps, self.scenes(), strict=True):
            assert 0 < len(caption) <= 280, caption
            assert not set("[]|*") & set(caption), caption
            assert all(span.get("role", "name") in ROLES for span in step["caption"])
            for shape in scene:
                assert shape["role"] in ROLES
                assert len(shape.get("start", shape["points"])) == len(shape["points"])
                assert all(pull["last"] <= len(shape["points"]) for pull in shape.get("slack", []))

    def dangling_words(self):
        """Coloured words that name nothing in their picture."""
        for step, scene in zip(self.steps, self.scenes(), strict=True):
            tags = {tag for shape in scene for tag in (shape["role"], *shape.get("tags", []))}
            yield from (s for s in step["caption"] if "tag" in s and s["tag"] not in tags)

"""Works on one exercise of the page."""

from playwright.sync_api import expect


class Desk:
    def __init__(self, visitor, name, link=None):
        """Without a link, the exercise is opened by a click."""
        self.visitor, self.card = visitor, visitor.page.locator(f"[data-exercise={name}]")
        self.verdict, self.editor = self.card.locator(".verdict"), self.card.get_by_role("textbox")
        if link:
            visitor.open(link)
        else:
            self.card.locator("h3 button").click()
        self.card.get_by_role("button", name="Hint", exact=True).wait_for()
        visitor.settle()

    def press(self, label):
        self.card.get_by_role("button", name=label, exact=True).click()
        self.visitor.settle()
        return self.verdict.inner_text()

    def roles(self):
        return self.visitor.session("session.practice.current.shown.shapes.map(s => s.role)")

    def answer(self):
        return self.visitor.session("session.practice.current.shown.answer")

    def type(self, code):
        self.editor.click()
        self.editor.press("ControlOrMeta+a")
        self.visitor.page.keyboard.insert_text(code)
        expect(self.editor).to_contain_text(code.splitlines()[-1].strip())

    def run(self, code):
        self.type(code)
        return self.press("Run")

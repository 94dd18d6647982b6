"""Drives the inspector page in headless Chromium."""

import json
import os
import shutil
import tempfile
import unittest
from pathlib import Path

from running import ROOT, run
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

HOSTILE = '</script><img src=x onerror="document.title=1"> \\ " <!-- &amp;'


class Inspector(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in (
            "headless disable-gpu disable-quic no-first-run disable-sync "
            "disable-background-networking disable-component-update window-size=1400,800"
        ).split():
            options.add_argument("--" + flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        service = Service(shutil.which("chromedriver"))
        cls.browser = webdriver.Chrome(service=service, options=options)
        cls.addClassCleanup(cls.browser.quit)

    def open(self, text, tool="infer"):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        page = Path(folder.name, "page.html")
        run(tool, "--html", page, input=text.encode())
        self.browser.get(page.as_uri())

    def texts(self, selector):
        found = self.browser.find_elements(By.CSS_SELECTOR, selector)
        return [each.get_attribute("textContent").strip() for each in found]

    def hover(self, pane, text):
        path = f"//*[@id='{pane}']//*[contains(@class, 'linked')][contains(., '{text}')]"
        target = self.browser.find_element(By.XPATH, path)
        ActionChains(self.browser).move_to_element(target).perform()

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def test_pointing_links_source_and_constraint(self):
        self.open('let f = ("é", not true)')
        self.hover("source", "not")
        self.assertEqual(self.texts("#type"), ["not : bool -> bool"])
        self.assertEqual([t.split()[0] for t in self.texts("#constraint .pointed")], ["not"])
        self.hover("constraint", "string =")
        self.assertEqual(self.texts("#source .pointed"), ['"é"'])

    def test_keys_step_forward_and_back(self):
        self.open("let id x = x")
        self.press(Keys.ARROW_RIGHT)
        self.assertEqual(self.texts("#events div"), ["enter let id"])
        pools = self.texts("#pools .chip")
        self.assertEqual(pools, ["X0", "X1", "X2"])
        self.press(Keys.END)
        self.assertEqual(self.texts("#events div")[-1], "leave let id : X1 -> X1")
        self.assertEqual(self.texts("#drawing .generic title"), ["->", "X1"])
        self.press(*[Keys.ARROW_LEFT] * 4)
        self.assertEqual(self.texts("#position"), ["step 1 of 5"])
        self.assertEqual(self.texts("#pools .chip"), pools)

    def test_an_error_shows_its_slice_and_blame(self):
        self.open("let n = 1 let b = not n")
        self.assertEqual(self.texts("#verdict"), ["1 error"])
        self.assertEqual(self.texts("#source .slice"), ["1", "not", "n"])
        self.assertIn("found int, expected bool", self.texts("#events .error")[0])
        self.assertEqual(len(self.texts(".suspect")), 3)
        self.assertTrue(self.texts("#source .blamed"))

    def test_a_case_waits_and_then_shows_its_branch(self):
        self.open((ROOT / "test-inputs" / "views" / "known-types.json").read_text(), "solve")
        untaken = [text for text in self.texts(".untaken") if "⇒" in text]
        self.assertEqual(untaken, ["string ⇒ (", "else ⇒ (", "unknown ⇒ ("])
        self.press(*[Keys.ARROW_RIGHT] * 4)
        self.assertEqual(self.texts(".waiting"), ["xs.first"])
        self.press(Keys.ARROW_RIGHT)
        self.assertEqual(self.texts(".waiting"), [])
        self.assertEqual(self.texts("#constraint .current"), ["case xs of (", "e list ⇒ ("])
        self.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
        self.assertEqual(self.texts("#events div"), ["leave the branch"])
        self.hover("constraint", "e list")
        ActionChains(self.browser).click().perform()
        self.assertEqual(self.texts("#events div"), ["choose list for int list"])

    def test_classes_show_entailment_and_defaults(self):
        self.open((ROOT / "test-inputs" / "views" / "classes.json").read_text(), "solve")
        self.assertIn("class Ord implies Eq", "\n".join(self.texts("#constraint")))
        events = []
        for _ in range(24):
            events += self.texts("#events div")
            self.press(Keys.ARROW_RIGHT)
        self.assertIn("entail Eq a, by Num a", events)
        self.assertIn("default a := Int", events)

    def test_text_stays_text(self):
        document = {
            "format": "prenex-constraints",
            "version": 1,
            "sources": [{"name": HOSTILE, "text": HOSTILE + "\x1b[2J"}],
            "constraint": [{"eq": [[HOSTILE], ["t"]], "at": [0, 9]}],
        }
        self.open(json.dumps(document), "solve")
        self.assertEqual(self.browser.title, "Prenex inspector")
        self.assertEqual(self.texts("img"), [])
        self.assertEqual(self.texts("#source .row"), [HOSTILE, HOSTILE + "\x1b[2J"])
        self.assertEqual(self.texts("#constraint .row"), [HOSTILE + " = t"])


unittest.main()

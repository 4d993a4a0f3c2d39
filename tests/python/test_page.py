"""The page and the annotation tool, in Chromium. $CHROMIUM names a browser that is not on PATH."""

import json
import os
import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import Browser, Locator, Page, expect, sync_playwright

from serving import Server, lahga, serving

TOP = Path(__file__).resolve().parents[2]
CONVERSATION = TOP / "examples/conversations/first.xml"
TABS = ["convert", "analyze", "codafy", "correct", "annotate"]
MARKUP = """<img src=x onerror="alert(1)"> <script>alert(2)</script> &amp; ]]> </textarea>"""
# Chromium's own report of malformed XML has inline styles.
POLICY_BREACH = re.compile("(?!Applying inline style).*Security Policy")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def server() -> Iterator[Server]:
    with serving() as running:
        yield running


@pytest.fixture(scope="module")
def browser() -> Iterator[Browser]:
    path = (
        os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    )
    assert path, "Chromium is missing: run scripts/setup.sh test"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def page(browser: Browser, server: Server) -> Iterator[Page]:
    """No test may raise in the page, break its content policy, or reach another address."""
    permissions = ["clipboard-read", "clipboard-write"]
    with browser.new_context(locale="en", permissions=permissions) as context:
        page = context.new_page()
        faults: list[object] = []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda note: POLICY_BREACH.match(note.text) and faults.append(note.text))
        page.on("request", lambda sent: server.url in sent.url or faults.append(sent.url))
        page.goto(server.url)
        yield page
        assert faults == []


def open_tab(page: Page, name: str) -> Locator:
    page.click(f"[aria-controls={name}]")
    expect(page.locator(f"#{name}")).to_be_visible()
    return page.locator(f"#{name}")


def copied(page: Page, tab: Locator) -> str:
    tab.get_by_role("button", name="Copy").click()
    expect(tab.locator(".copy")).to_have_text("Copied")
    return page.evaluate("navigator.clipboard.readText()")


def begin(page: Page, text: str) -> None:
    tab = open_tab(page, "annotate")
    tab.locator("textarea").fill(text)
    tab.get_by_role("button", name="Start").click()
    expect(page.locator(".editor")).to_be_visible()


def open_file(page: Page, path: Path) -> None:
    open_tab(page, "annotate")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open a file").click()
    chooser.value.set_files(path)


def save(page: Page, path: Path) -> Path:
    with page.expect_download() as download:
        page.click(f".save-{path.suffix[1:]}")
    download.value.save_as(path)
    return path


def spelling(page: Page, token: str) -> Locator:
    return page.get_by_label(f"Spelling of {token}", exact=True)


def row(page: Page, token: str) -> Locator:
    return page.locator(".token").filter(has=spelling(page, token))


def canonical(path: Path) -> str:
    return ElementTree.canonicalize(from_file=path, strip_text=True, with_comments=True)


def test_typing_gives_coloured_arabic_to_copy(page: Page) -> None:
    text = "ya Mariam ana fel beet 😀 w l el gam3a\n\nsee you hahaha"
    page.keyboard.type(text)
    expected = lahga("translit", text=text).rstrip("\n")
    expect(page.locator("#convert .output")).to_have_text(expected)
    assert copied(page, page.locator("#convert")) == expected
    words = [
        page.locator(f".word[data-tag={tag}]").first
        for tag in ("arabic", "name", "foreign", "sound")
    ]
    assert len({word.evaluate("word => getComputedStyle(word).color") for word in words}) == 4

    def left_edge(word: str) -> float:
        return page.get_by_role("button", name=word, exact=True).bounding_box()["x"]

    assert left_edge("مريم") > left_edge("أنا")
    assert left_edge("see") < left_edge("you")


@pytest.mark.parametrize("name", ["coda", "coda-star", "everyday"])
def test_the_page_writes_what_the_command_writes(page: Page, name: str) -> None:
    text = "7aroo7 w 2oltelak kteer enn el lel 7elw, w l el nas mashoftesh 7aga 3al tari2"
    page.locator("#convert").get_by_label("Spelling").select_option(name)
    page.reload()
    page.fill("#convert-input", text)
    expected = lahga("translit", "--spelling", name, text=text).strip()
    expect(page.locator("#convert .output")).to_have_text(expected)


def test_doubtful_words_are_marked_until_chosen(page: Page, server: Server) -> None:
    texts = ["3alam", "ba3d", "7ar", "sabr", "dar", "3amal", "2al", "tal", "sa7", "salem", "bat"]
    tokens = [
        result["tokens"][0] for result in server.post("translit", texts=texts).json["results"]
    ]
    doubtful = min(tokens, key=lambda token: token["confidence"])
    page.fill("#convert-input", f"{doubtful['token']}\nana 3ayez")
    expect(page.locator(".word")).to_have_count(3)
    expect(page.locator(".word.doubtful")).to_have_count(1)
    page.click(".word.doubtful")
    page.locator(".alternatives button").nth(1).click()
    expect(page.locator(".word.doubtful")).to_have_count(0)
    page.fill("#convert-input", f"ana 3ayez\n{doubtful['token']}")
    expect(page.locator(".word").last).to_have_text(doubtful["candidates"][1]["output"])


def test_a_word_opens_by_keyboard(page: Page) -> None:
    page.keyboard.type("ana 3ayez el ketab")
    expect(page.locator(".word").last).to_have_text("الكتاب")
    for key in ["Tab", "Tab", "Tab", "ArrowLeft", "ArrowLeft", "Enter"]:
        page.keyboard.press(key)
    card = page.locator(".word-card")
    expect(card.locator("h2")).to_have_text(["Alternatives for el", "Alternatives for ketab"])
    expect(card.locator(".vowelled")).to_contain_text("كِتَاب")
    expect(card.locator("dd")).to_contain_text(["كِتَاب", "book", "noun"])
    page.keyboard.press("Tab")
    expect(card.locator("button").first).to_be_focused()
    page.keyboard.press("Escape")
    expect(card).to_be_hidden()
    expect(page.locator(".word").last).to_be_focused()


def test_arabic_interface_is_right_to_left_and_remembered(page: Page) -> None:
    page.get_by_role("button", name="العربية").click()
    page.reload()
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    page.get_by_role("tab", name="فرانكو").press("ArrowLeft")
    expect(page.get_by_role("tab", name="تحليل")).to_have_attribute("aria-selected", "true")
    expect(page.locator("#analyze")).to_be_visible()


def test_every_string_that_is_named_exists_in_both_languages(page: Page) -> None:
    strings = page.evaluate("import('./strings.js').then((module) => module.STRINGS)")
    source = "".join(path.read_text(encoding="utf-8") for path in TOP.glob("web/**/*.*"))
    named = set(re.findall(r'(?:say\(|data-text=|data-label=)"(\w+)"', source))
    assert named and named <= strings.keys()
    assert all(
        len(pair) == 2 and re.search("[\u0600-\u06ff]", "".join(pair)) for pair in strings.values()
    )


def test_analysis(page: Page) -> None:
    tab = open_tab(page, "analyze")
    tab.locator("textarea").fill("البنات كتبوا الجواب")
    tab.locator(".interlinear button", has_text="write").click()
    expect(tab.locator("[aria-current=true]")).to_contain_text("verb, perfect, 3rd person, plural")
    assert tab.locator("tbody tr").count() > 1


@pytest.mark.parametrize(
    ("task", "text", "typed"),
    [
        ("codafy", "😀 انا جاي\nهو كتير", "كتير"),
        ("correct", "😀 الى البيت\nذهبت إلى المدرسه", "المدرسه"),
    ],
)
def test_edits_are_shown_and_can_be_refused(page: Page, task: str, text: str, typed: str) -> None:
    tab = open_tab(page, task)
    tab.locator("textarea").fill(text)
    expect(tab.locator(".output")).to_have_text(lahga(task, text=text))
    expect(tab.locator(".output")).not_to_contain_text(typed)
    tab.get_by_role("checkbox", name=typed).uncheck()
    assert typed in copied(page, tab)


@pytest.mark.parametrize("name", TABS[:4])
def test_markup_stays_text(page: Page, name: str) -> None:
    tab = open_tab(page, name)
    tab.locator("textarea").fill(f"{MARKUP} انا")
    expect(tab.locator(".output, .interlinear")).to_contain_text("script")
    for word in tab.locator(".word, .interlinear button").all()[:4]:
        word.click()
    expect(page.locator("main img, main script")).to_have_count(0)


def test_failures_are_shown_and_pass(page: Page) -> None:
    page.fill("#convert-input", "a" * 70_000)
    expect(page.get_by_role("alert")).to_contain_text("too much text")
    page.context.set_offline(True)
    page.fill("#convert-input", "enta")
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    page.context.set_offline(False)
    page.fill("#convert-input", "ana")
    expect(page.get_by_role("alert")).to_be_hidden()


@pytest.mark.parametrize("arabic", [False, True])
def test_nothing_overflows_a_small_phone(page: Page, arabic: bool) -> None:
    page.set_viewport_size({"width": 320, "height": 640})
    if arabic:
        page.click("#language")
    steps = {"convert": ".word", "analyze": "tbody tr", "annotate": ".begin"}
    for name in TABS:
        tab = open_tab(page, name)
        tab.locator(".example").click()
        tab.locator(steps.get(name, ".edits input")).first.click()
        expect(tab.locator(".reading, table, .edits ul, .editor").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 320, name


def test_annotating_splitting_and_merging(page: Page, tmp_path: Path) -> None:
    begin(page, "[12/03/2024, 21:05] Nour: ms 7oora yabny kimo :)\nana gay")
    for token, word in [("ms", "مس"), ("7oora", "حورة"), ("yabny", "ياابني"), ("kimo", "كيمو")]:
        row(page, token).locator("select").select_option("name" if token == "kimo" else "arabic")
        spelling(page, token).fill(word)
    row(page, "ms").get_by_role("button", name="Merge").click()
    spelling(page, "yabny").evaluate("input => input.setSelectionRange(2, 2)")
    row(page, "yabny").get_by_role("button", name="Split").click()
    page.get_by_label("English translation").fill("Bewitched, son")
    page.reload()
    expect(page.locator(".final").first).to_have_text("مسحورة يا ابني كيمو #")
    expect(page.locator(".count")).to_have_text("1 of 2 checked")

    first, second = ElementTree.parse(save(page, tmp_path / "saved.xml")).getroot()
    assert [layer.tag for layer in first] == [
        layer.tag for layer in ElementTree.parse(CONVERSATION).find("su")
    ]
    assert [token.get("tag") for token in first.iter("token")] == [None, None, None, "name", None]
    assert first.findtext("corrected_transliteration") == "مس[+] حورة يا[-]ابني كيمو #"
    assert first.findtext("retokenized_transliteration") == "مسحورة يا ابني كيمو #"
    assert first.findtext("translation") == "Bewitched, son"
    assert first.find("messages/message").get("participant") == "Nour"
    assert second.findtext("auto_transliteration") == "أنا جاي"
    assert second.findtext("corrected_transliteration") == ""
    rows = save(page, tmp_path / "saved.tsv").read_text(encoding="utf-8").split("\n")
    assert rows[0] == "ms\tarabic\tمس[+]" and rows[4:] == [":)\temoticon\t#", "", ""]
    scores = json.loads(lahga("eval", "agreement", "--format", "json", *tmp_path.glob("saved.*")))
    assert (scores["overall"], scores["tokens"], scores["unpaired"]) == (100, 5, 0)


def test_the_analyzer_warns(page: Page) -> None:
    begin(page, "ana 3ayez el ketab")
    for word, warning in [
        ("ضصثقغ", "does not know"),
        ("انا", "CODA writes أنا"),
        ("ana", "Arabic letters"),
    ]:
        spelling(page, "ana").fill(word)
        expect(row(page, "ana").locator(".warning")).to_contain_text(warning)
    row(page, "ana").get_by_role("button", name="أنا", exact=True).first.click()
    expect(page.locator("[aria-invalid=false]")).to_have_count(4)


def test_annotating_by_keyboard(page: Page) -> None:
    begin(page, "ana gay\nenta fen")
    page.keyboard.press("ArrowDown")
    expect(spelling(page, "gay")).to_be_focused()
    page.keyboard.press("Enter")
    expect(spelling(page, "enta")).to_be_focused()
    spelling(page, "enta").fill("إنتا")
    expect(page.locator(".count")).to_have_text("2 of 2 checked")
    page.get_by_role("button", name="Back to automatic").click()
    expect(spelling(page, "enta")).to_have_value("انت")
    expect(page.locator(".count")).to_have_text("1 of 2 checked")


def test_a_corrected_file_trains_a_better_model(page: Page, tmp_path: Path) -> None:
    begin(page, "barcha behi")
    for token, word in [("barcha", "برشا"), ("behi", "باهي")]:
        row(page, token).locator("select").select_option("arabic")
        spelling(page, token).fill(word)
    saved = save(page, tmp_path / "saved.xml")
    lahga(
        "train", "arabizi", saved, "--without", "lexicon", "--without", "vocabulary", "-o", tmp_path
    )

    def accuracy(*options: object) -> float:
        return json.loads(lahga("eval", "translit", "--format", "json", saved, *options))["exact"]

    assert accuracy() < accuracy("--model", tmp_path) == 100


def test_an_opened_file_is_saved_whole(page: Page, tmp_path: Path) -> None:
    open_file(page, CONVERSATION)
    expect(page.locator(".count")).to_have_text("3 of 3 checked")
    assert canonical(save(page, tmp_path / "saved.xml")) == canonical(CONVERSATION)


def test_the_tool_and_the_command_write_the_same_layers(page: Page, tmp_path: Path) -> None:
    draft = tmp_path / "draft.xml"
    lahga(
        "translit",
        "--format",
        "xml",
        "-o",
        draft,
        text="w l el beet 7elw:D hahaha :) fel lel el meeting",
    )
    open_file(page, draft)
    expect(page.locator(".count")).to_have_text("0 of 1 checked")
    page.click(".accept")
    assert canonical(save(page, tmp_path / "saved.xml")) == canonical(draft).replace(
        ' draft="yes"', ""
    )


def test_markup_in_a_conversation_stays_text(page: Page, tmp_path: Path) -> None:
    begin(page, f"{MARKUP} \x01")
    page.locator(".token input").first.fill("<b>")
    page.get_by_label("English translation").fill(MARKUP)
    expect(page.locator("main img, main script, main b")).to_have_count(0)
    saved = save(page, tmp_path / "saved.xml")
    assert ElementTree.parse(saved).findtext("su/source") == f"{MARKUP} \ufffd"
    assert "tokens" in lahga("eval", "translit", saved)
    page.get_by_role("button", name="New conversation").click()
    open_file(page, saved)
    page.click(".summary")
    expect(page.get_by_label("English translation")).to_have_value(MARKUP)
    expect(page.locator("main img, main script, main b")).to_have_count(0)


def test_unsaved_work_is_not_discarded_unasked(page: Page) -> None:
    begin(page, "ana gay")
    page.click(".accept")
    page.once("dialog", lambda dialog: dialog.dismiss())
    page.click(".discard")
    expect(page.locator(".count")).to_have_text("1 of 1 checked")
    page.once("dialog", lambda dialog: dialog.accept())
    page.click(".discard")
    expect(page.locator("#annotate-input")).to_be_visible()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.xml", b"<conversation><su>", "malformed"),
        ("a.xml", b'<!DOCTYPE su [<!ENTITY e "x">]><su><source>&e;</source></su>', "entities"),
        ("a.xml", b'<conversation><su id="s9"/></conversation>', "Unit s9"),
        ("a.tsv", b"ana\tarabic\tx\nana\tverb\tx\n", "Line 2"),
        ("a.txt", b"caf\xe9", "UTF-8"),
        ("a.txt", b"\n\n", "no messages"),
    ],
)
def test_bad_files_are_explained(
    page: Page, tmp_path: Path, name: str, content: bytes, message: str
) -> None:
    (tmp_path / name).write_bytes(content)
    open_file(page, tmp_path / name)
    expect(page.get_by_role("alert")).to_contain_text(message)


def test_utf16_rows_open(page: Page, tmp_path: Path) -> None:
    (tmp_path / "rows.tsv").write_text("w\tarabic\tو[+]\r\nana\tarabic\tأنا\r\n", encoding="utf-16")
    open_file(page, tmp_path / "rows.tsv")
    expect(page.locator(".final")).to_have_text("وأنا")
